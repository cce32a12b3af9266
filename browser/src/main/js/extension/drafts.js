/* exported keepDrafts, takeDrafts */

/**
 * Keeps the unsaved edits of the cards for a reload of this tab.
 *
 * @param {SourceCard[]} cards
 */
function keepDrafts(cards) {
  const stored = cards.filter((card) => card.saved);
  /** @type {Draft[]} */
  const drafts = cards
    .filter((card) => card.isEdited())
    .map((card) => ({
      index: stored.indexOf(card),
      name: card.saved?.name,
      kind: card.kind,
      fields: card.fields(),
    }));
  try {
    sessionStorage.setItem("drafts", JSON.stringify(drafts));
  } catch {
    // They are too large, and the page has only its question before it is left.
    sessionStorage.removeItem("drafts");
  }
}

/** @returns {Draft[]} */
function takeDrafts() {
  const drafts = JSON.parse(sessionStorage.getItem("drafts") ?? "[]");
  sessionStorage.removeItem("drafts");
  return drafts;
}
