package dev.reword.grammar.model;

import edu.emory.mathcs.nlp.component.template.OnlineComponent;
import edu.emory.mathcs.nlp.component.template.feature.FeatureTemplate;
import edu.emory.mathcs.nlp.component.template.util.NLPFlag;
import edu.emory.mathcs.nlp.learning.util.ColumnMajorVector;
import edu.emory.mathcs.nlp.learning.util.FeatureMap;
import edu.emory.mathcs.nlp.learning.util.MajorVector;
import edu.emory.mathcs.nlp.learning.util.SparseItem;
import edu.emory.mathcs.nlp.learning.util.SparseVector;
import edu.emory.mathcs.nlp.learning.util.WeightVector;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Moves the weights of an NLP4J component into a {@link FlatHashTable} and back. A feature's row
 * holds a label and a weight, one byte each, for every weight that is not zero.
 */
final class Weights {
  static final String TABLE = ".bin";

  /** The type of two rows that are no features: the labels, and what a weight of 1 stands for. */
  static final int HEADER = -1;

  static final String LABELS = "labels";
  private static final String UNIT = "unit";

  private Weights() {}

  /** Writes the weights and takes them out of the component, which leaves a shell of a few KB. */
  static void extract(OnlineComponent<?, ?> component, DataOutputStream out) throws IOException {
    WeightVector vector = component.getOptimizer().getWeightVector();
    MajorVector weights = vector.getSparseWeightVector();
    float largest = 0;
    for (int i = 0; i < weights.size(); i++) {
      largest = Math.max(largest, Math.abs(weights.get(i)));
    }
    float unit = largest / Byte.MAX_VALUE;
    NavigableMap<Long, String> rows = new TreeMap<>();
    List<? extends Map<String, Integer>> featuresByType = featuresOf(component).getIndexMaps();
    for (int type = 0; type < featuresByType.size(); type++) {
      for (Map.Entry<String, Integer> feature : featuresByType.get(type).entrySet()) {
        String row = row(weights, feature.getValue(), unit);
        if (!row.isEmpty()) {
          rows.put(FeatureHash.of(feature.getKey()).hashAs(type), row);
        }
      }
    }
    List<String> labels =
        IntStream.range(0, weights.getLabelSize())
            .mapToObj(component.getOptimizer()::getLabel)
            .toList();
    rows.put(FeatureHash.of(LABELS).hashAs(HEADER), FlatHashTable.rowFor(labels));
    rows.put(
        FeatureHash.of(UNIT).hashAs(HEADER),
        FlatHashTable.rowFor(List.of(Float.toHexString(unit))));
    FlatHashTable.write(rows, out);
    setFeatures(component, new FeatureMap());
    vector.setSparseWeightVector(new ColumnMajorVector());
    component.getFeatureTemplate().initFeatureCount();
  }

  /** Makes a shell ready for use, from any number of threads. */
  static void install(OnlineComponent<?, ?> shell, FlatHashTable table) {
    install(shell, table, Float.parseFloat(table.words(HEADER, UNIT).get(0)));
  }

  static void install(OnlineComponent<?, ?> shell, FlatHashTable table, float unit) {
    int labels = shell.getOptimizer().getLabelSize();
    setFeatures(shell, new TableFeatures(table));
    shell
        .getOptimizer()
        .getWeightVector()
        .setSparseWeightVector(new TableScores(table, labels, unit));
    shell.setFlag(NLPFlag.DECODE);
  }

  private static String row(MajorVector weights, int feature, float unit) {
    StringBuilder row = new StringBuilder();
    for (int label = 0;
        feature < weights.getFeatureSize() && label < weights.getLabelSize();
        label++) {
      int weight = Math.round(weights.get(label, feature) / unit);
      if (weight != 0) {
        row.append((char) (label << Byte.SIZE | (weight & 0xFF)));
      }
    }
    return row.toString();
  }

  private static FeatureMap featuresOf(OnlineComponent<?, ?> component) {
    try {
      return (FeatureMap) featureField().get(component.getFeatureTemplate());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unexpected version of NLP4J", e);
    }
  }

  private static void setFeatures(OnlineComponent<?, ?> component, FeatureMap features) {
    try {
      featureField().set(component.getFeatureTemplate(), features);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unexpected version of NLP4J", e);
    }
  }

  /** NLP4J has no accessor for this field. */
  private static Field featureField() throws NoSuchFieldException {
    Field field = FeatureTemplate.class.getDeclaredField("feature_map");
    field.setAccessible(true);
    return field;
  }

  /** NLP4J keeps index 0 for the bias, so a feature's index is its row plus one. */
  private static final class TableFeatures extends FeatureMap {
    private final transient FlatHashTable table;

    TableFeatures(FlatHashTable table) {
      this.table = table;
    }

    @Override
    public int index(int type, String value) {
      return table.rowOf(type, FeatureHash.of(value)) + 1;
    }
  }

  private static final class TableScores extends ColumnMajorVector {
    private final transient FlatHashTable table;
    private final int labels;
    private final float unit;

    TableScores(FlatHashTable table, int labels, float unit) {
      this.table = table;
      this.labels = labels;
      this.unit = unit;
    }

    @Override
    public int getLabelSize() {
      return labels;
    }

    @Override
    public void addScores(SparseVector features, float[] scores) {
      for (SparseItem feature : features) {
        int row = feature.getIndex() - 1;
        if (row >= 0) {
          float scale = unit * feature.getValue();
          int end = table.end(row);
          for (int at = row; at < end; at++) {
            scores[table.unitAt(at) >> Byte.SIZE] += scale * (byte) table.unitAt(at);
          }
        }
      }
    }
  }
}
