import { randomUUID } from "node:crypto";
import { Batch } from "./batch.ts";
import type { Caller } from "./caller.ts";
import type { Signature } from "./signature.ts";

const MOST_SEALED = 8;
const ANSWER_LENGTH = 4_000_000;

interface Sealed {
  sequence: number;
  until: number;
  json: string;
}

/** How far the reader has come with one router process. */
export interface Progress {
  instance: string;
  /** The last batch that need not be sent again. */
  read: number;
  /** The last batch that may be forgotten. */
  stored: number;
}

/**
 * Hands calls to the operator in numbered batches. A batch is sealed when it is first read and kept
 * until it is stored, so a reader that dies loses nothing and counts nothing twice.
 */
export class Ledger {
  readonly instance = randomUUID();
  #open = new Batch();
  #sealed: Sealed[] = [];
  #sequence = 0;
  /** Every call since this time is still here. */
  #from: number;
  #missed: number | undefined;
  #isMissReported = true;

  constructor(now: number) {
    this.#from = now;
  }

  get allStored(): boolean {
    return this.#open.isEmpty && this.#sealed.length === 0 && this.#isMissReported;
  }

  add(signature: Signature, caller: Caller, now: number): void {
    this.#open.add(signature, caller, now);
  }

  /** An operation has run that is in no batch. */
  miss(now: number): void {
    this.#missed = now;
    this.#isMissReported = false;
  }

  /** The JSON that `RouterReport` in federation/checks reads. */
  report(progress: Progress, closing: boolean, now: number): string {
    const { read, stored } =
      progress.instance === this.instance ? progress : { read: 0, stored: 0 };
    this.#forget(stored);
    this.#seal(now);
    this.#isMissReported = true;
    const from = this.#from;

    const unread = this.#sealed.filter(({ sequence }) => sequence > read);
    const sent: Sealed[] = [];
    let length = 0;
    for (const batch of unread) {
      if (length < ANSWER_LENGTH) sent.push(batch);
      length += batch.json.length;
    }
    const whole = this.#open.isEmpty && sent.length === unread.length;
    const until = whole ? now : ((sent.at(-1) ?? this.#sealed.at(-1))?.until ?? from);
    const head = JSON.stringify({
      formatVersion: 1,
      instance: this.instance,
      from,
      until,
      closing,
      missed: this.#missed,
    });
    return `${head.slice(0, -1)},"batches":[${sent.map(({ json }) => json).join(",")}]}`;
  }

  #forget(stored: number): void {
    this.#from = this.#sealed.findLast(({ sequence }) => sequence <= stored)?.until ?? this.#from;
    this.#sealed = this.#sealed.filter(({ sequence }) => sequence > stored);
  }

  #seal(now: number): void {
    if (this.#open.isEmpty || this.#sealed.length >= MOST_SEALED) return;
    const sequence = ++this.#sequence;
    this.#sealed.push({ sequence, until: now, json: this.#open.toJson(sequence) });
    this.#open = new Batch();
  }
}
