/** The exports of `ScriptEngine`. */
interface Engine {
  setSources(json: string): void;
  putFile(address: string, newest: string, good: string, failure: string): void;
  offerTables(): void;
  takeWantedTable(): string;
  putTable(name: string, bytes: Int8Array): void;
  withdrawTables(failure: string): void;
  prepare(url: string): string;
  rewrite(url: string, outline: string, seed: number): string;
  rewriteInPage(url: string, outlines: string[], seed: number, page: string[]): string;
  rewriteText(url: string, text: string, seed: number): string;
  names(): string;
}

/** Starts the engine that TeaVM has compiled. */
declare function rewordEngine(): Engine;

type EngineCall = (method: keyof Engine, calls: unknown[][]) => Promise<string[]>;

type RuleInput = { address: string } | { folder: string[] } | { name: string; text: string };

interface RuleSource {
  inputs: RuleInput[];
  /** The ids of rules to drop. */
  disable?: string[];
  format: string;
  settings: Record<string, string>;
}

/** Rules that are for other page addresses: those that one pattern of every list fits. */
interface RulesElsewhere {
  format: string;
  count: number;
  includes: string[];
  urls: string[][];
}

interface SourceReport {
  elsewhere: RulesElsewhere[];
  /** Whether one of its files has yet to come. */
  waiting?: boolean;
  rules: number;
  formats: string[];
  notRunning: { reason: string; ids: string[] }[];
  warnings: string[];
  errors: { file: string; line: number; column: number; message: string }[];
}

interface Prepared {
  /** The same for page addresses that have the same rules. */
  number: number;
  idle: boolean;
  css: string;
  wanted: string[];
  approved: string[];
  sources: SourceReport[];
  stopped: string[];
}

interface Names {
  blocks: string[];
  opaque: string[];
  zoned: string[];
  attributes: string[];
  packs: string[];
  formats: string[];
}

/** Start and end in an outline or a text, and the new text. */
type Edit = [number, number, string];

/** How files are got and kept. */
interface Surroundings {
  download(address: string, bypassCache: boolean): Promise<string>;
  read(key: string): Promise<string | undefined>;
  write(key: string, text: string): Promise<void>;
}

interface PageRules {
  /** Changes whenever the rules do. */
  key: string;
  idle: boolean;
  css: string;
  names: Names;
}

/** What a page asks of the place where the engine runs. */
interface Backend {
  rules(url: string): Promise<PageRules>;
  /** Without the outlines of the whole page, it gives null for a piece that depends on them. */
  rewrite(
    url: string,
    outlines: string[],
    seed: number,
    page?: string[],
  ): Promise<(Edit[] | null)[]>;
}

/** A piece of the DOM as the engine reads it. */
interface Unit {
  container: Node;
  outline: string;
  nodes: { node: Text; start: number; text: string }[];
}

interface Binds {
  click_interval: number;
  n: number;
  m: number;
  events: Record<string, number[]>;
}

interface Gestures {
  grid?: Binds;
  burst?: { max_clicks: number; max_time_ms: number };
}

interface StoredSource {
  name: string;
  kind: "text" | "address";
  /** The rules, or their address. */
  value: string;
  format: string;
  settings: Record<string, string>;
  enabled: boolean;
}

/** The unsaved edits of a source on the options page. */
interface Draft {
  /** The place and the name of the stored source, if there is one. */
  index: number;
  name?: string;
  kind: StoredSource["kind"];
  fields: Record<string, string>;
}

interface Settings {
  version: number;
  enabled: boolean;
  highlight: boolean;
  gestures: boolean;
  offSites: string[];
  quickRules: { find: string; replace: string }[];
  sources: StoredSource[];
}

interface PageState {
  enabled: boolean;
  /** The state in words. */
  notice: string;
  highlight: boolean;
  gestures: Gestures;
}

declare function importScripts(...files: string[]): void;

declare const SETTINGS: {
  rules: (string | string[])[];
  disable: string[];
  format: string;
  settings: Record<string, unknown>;
};
declare const FILES: Record<string, string>;
/** The tables of the grammar, if they are embedded: gzip files in Base64. */
declare const TABLES: Record<string, string>;

interface ManagerRequest {
  method: "GET";
  url: string;
  timeout: number;
  nocache: boolean;
  responseType: "arraybuffer";
  onload(response: { status: number; response?: unknown; responseText: string }): void;
  onerror(): void;
  ontimeout(): void;
}

declare const GM:
  | {
      getValue?(key: string): Promise<string | undefined>;
      setValue?(key: string, value: string): Promise<void>;
      xmlHttpRequest?(request: ManagerRequest): unknown;
    }
  | undefined;
declare const GM_getValue: ((key: string) => string | undefined) | undefined;
declare const GM_setValue: ((key: string, value: string) => void) | undefined;
declare const GM_xmlhttpRequest: ((request: ManagerRequest) => unknown) | undefined;
