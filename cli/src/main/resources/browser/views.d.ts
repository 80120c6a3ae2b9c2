// What the Java records of the same names are written as. Times are in RFC 3339.

export type Urgency = "FAILED" | "WAITING" | "RUNNING" | "FINE" | "IDLE";
export type Button = "APPROVE" | "PAUSE" | "RESUME" | "RETRY" | "ABORT";

export interface Outlook {
  urgency: Urgency;
  label: string;
  headline: string;
  message: string;
  next: string;
  rollout?: string;
}

export interface RevisionSummary {
  revision: string;
  images: string[];
  changeCause?: string;
  link?: string;
}

export interface ChangeView {
  subject: string;
  from?: RevisionSummary;
  to?: RevisionSummary;
  configMaps: string[];
}

export interface Reading {
  name: string;
  scope: string;
  canary?: number;
  stable?: number;
  limit?: number;
  ok: boolean;
}

export interface Fields {
  total: number;
  missing: number;
}

export interface Coverage {
  subject: string;
  caveats: string[];
  evidence: {
    standing: "Proved" | "Skipped" | "Lacking" | "NoEvidence" | "Failed";
    message: string;
    usedFields?: Fields;
    newFields?: Fields;
    mutations?: Fields;
    differences: { coordinate: string; step: number; answers: number; expected: boolean }[];
  };
}

export interface Test {
  name: string;
  subgraph?: string;
  state: "Pending" | "Blocked" | "Sent" | "Passed" | "Failed";
  message?: string;
  mismatch?: { path: string; expected: string; got: string };
}

export interface StepView {
  weight?: number;
  mirror?: number;
  duration?: string;
  seconds: number;
  approval: boolean;
}

export interface RolloutView {
  name: string;
  outlook: Outlook;
  phase: "Pending" | "Progressing" | "Paused" | "Promoted" | "RolledBack" | "Superseded";
  stage: "Starting" | "Testing" | "HandingOver" | "Switching" | "Baking";
  stable: string;
  canary: string;
  changes: ChangeView[];
  askedBy?: string;
  startedAt?: string;
  since?: string;
  finishedAt?: string;
  steps: StepView[];
  step: number;
  weight: number;
  mirror: number;
  evidence: { step: number; readings: Reading[] }[];
  coverage: Coverage[];
  tests: Test[];
  errors: { operation: string; subgraph?: string; path: string; code?: string; count: number }[];
}

export interface Sample {
  at: string;
  step: number;
  readings: Reading[];
}

export interface GraphSummary {
  namespace: string;
  name: string;
  outlook: Outlook;
  subgraphs: number;
  notLive: number;
  release?: string;
  since?: string;
  freeze?: string;
  progress?: { step: number; steps: number; weight: number };
}

export interface PreviewView {
  namespace: string;
  name: string;
  urgency: Urgency;
  reason: string;
  message: string;
  subgraphs: string[];
  url?: string;
  expiresAt?: string;
  findings: string[];
}

export interface QueueView {
  entries: { change: ChangeView; standing: string; held: boolean; expedited: boolean; message: string }[];
  more: number;
}

export interface GraphView {
  summary: GraphSummary;
  rollouts: { name: string; outlook: Outlook; startedAt?: string }[];
  rollout?: RolloutView;
  samples: Sample[];
  buttons: Button[];
  maySteer: boolean;
  queue: QueueView;
  previews?: PreviewView[];
  historyVersion: string;
  usageVersion?: string;
}

export interface LiveView {
  server: string;
  loading: boolean;
  lost?: string;
  notices: { title: string; detail: string; hides: boolean }[];
  namespaces?: string[];
  graphs: GraphSummary[];
  graph?: GraphView;
}

export interface Version extends RevisionSummary {
  name: string;
  changed: boolean;
}

export interface SchemaChange {
  kind: string;
  severity: string;
  coordinate: string;
  description: string;
  members: string[];
}

export interface Period {
  release: string;
  since: string;
  until?: string;
  rollout?: string;
  rollback: boolean;
  subgraphs: Version[];
  changes?: SchemaChange[];
}

export interface History {
  releases: Period[];
}

export interface Difference {
  changes: SchemaChange[];
}

export interface FieldUsage {
  coordinate: string;
  type: string;
  deprecated: boolean;
  calls: number;
  last?: string;
  users: number[];
  moreUsers: number;
}

export interface User {
  operation: string;
  who: string;
  calls: number;
  last?: string;
  pages: string[];
}

export interface UsageView {
  known: boolean;
  sentence: string;
  warnings: string[];
  users: User[];
  fields: FieldUsage[];
}

export interface Member {
  name: string;
  type?: string;
  description?: string;
  deprecation?: string;
  key?: boolean;
  subgraphs?: string[];
  arguments?: string[];
}

export interface Type {
  name: string;
  kind: "type" | "interface" | "union" | "enum" | "input" | "scalar";
  description?: string;
  subgraphs: string[];
  keys: string[];
  interfaces: string[];
  possibleTypes: string[];
  fields: Member[];
}

export interface SchemaView {
  release: string;
  subgraphs: string[];
  roots: string[];
  types: Type[];
}

export interface Report {
  graph: string;
  at: string;
  history: History;
  rollouts: RolloutView[];
  usage: UsageView;
}
