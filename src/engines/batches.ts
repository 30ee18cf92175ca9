// What an engine is asked, and how much of it at a time.
import { type JsonDocument, toJson, toJsonUnit } from "../exchange/formats/json.js";
import type { Document, FamilyUnits, Unit } from "../exchange/types.js";
import { groupBy } from "../names/lists.js";
import { HOW_TO_ANSWER } from "./engine.js";

/** Ollama's default context has 4,096 tokens, and it cuts a longer prompt in silence. */
const [MAX_UNITS, MAX_CHARACTERS] = [25, 3000];

export interface Member {
  family: FamilyUnits;
  unit: Unit;
}

/** One text, which may stand in several places. */
export interface Question extends Member {
  /** Short, and unlike its neighbours', so that an engine that counts for itself hits none. */
  id: string;
  members: Member[];
  size: number;
  /** How many of its answers have been refused, and why the last one was. */
  refusals: number;
  problem?: string;
}

export function questionsIn({ families }: Document): Question[] {
  const members = families.flatMap((family) => family.units.map((unit) => ({ family, unit })));
  const same = groupBy(members, ({ family, unit }) => {
    const { source, previous, note, maxLength } = toJsonUnit(unit, "");
    return `${JSON.stringify([source, previous, note, maxLength, unit.isBlock])}\0${marketOf(family)}`;
  });
  return [...same].flatMap(([asked, alike], index) => {
    const id = `u${(((index + 1) * 7919) % 1_679_609).toString(36)}`;
    return alike[0]
      ? { ...alike[0], id, members: alike, size: asked.indexOf("\0"), refusals: 0 }
      : [];
  });
}

function marketOf({ sourceLanguage, instructions }: FamilyUnits): string {
  return sourceLanguage + instructions.join();
}

export class Batches {
  #units = MAX_UNITS;
  #characters = MAX_CHARACTERS;

  /** Takes the next batch out of `queue`. A page or a family that would be cut in two starts a batch. */
  take(queue: Question[]): Question[] {
    let [length, size, whole] = [0, 0, 0];
    for (const { family, unit, size: more } of queue) {
      const last = queue[length - 1];
      if (last && (last.family !== family || last.unit.page !== unit.page)) whole = length;
      if (last && marketOf(last.family) !== marketOf(family)) break;
      if (last && (length >= this.#units || size + more > this.#characters))
        return queue.splice(0, whole || length);
      [length, size] = [length + 1, size + more];
    }
    return queue.splice(0, length);
  }

  /** All later batches are at most half as large as this one. */
  halve(batch: readonly Question[]): void {
    this.#units = Math.min(this.#units, Math.ceil(batch.length / 2));
    const size = batch.reduce((sum, question) => sum + question.size, 0);
    this.#characters = Math.min(this.#characters, Math.max(size * 0.6, MAX_CHARACTERS / 10));
  }
}

export function documentFor(batch: readonly Question[], targetLanguage: string): JsonDocument {
  const families = batch.map(({ family, unit, id }) => ({ ...family, units: [{ ...unit, id }] }));
  const document = toJson({ targetLanguage, families, passedOver: [] });
  return {
    ...document,
    instructions: `${document.instructions}\n${HOW_TO_ANSWER}`,
    units: document.units.map((unit, index) => {
      const problem = batch[index]?.problem;
      return problem === undefined ? unit : { ...unit, problem };
    }),
  };
}
