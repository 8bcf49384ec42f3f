import { CharSet } from '../char-set';
import { type Enumerated, valueOf } from '../database';
import { after, before } from '../utf16';

/** A position in a subject. Some rules look far from it, so each character that they read costs a step. */
export interface Place {
  readonly subject: string;
  readonly at: number;
  stepsLeft: number;
}

export const PICTOGRAPHIC = CharSet.having('Extended_Pictographic');

/** What the neighbours of one place share. */
interface Reading {
  readonly place: Place;
  readonly property: Enumerated;
  reach: number;
}

/** A character on one side of a place, from which a rule can look further out on that side. */
export class Neighbour {
  /** Its value for the property, or `edge` beyond the ends of the subject. */
  readonly value: string;

  private constructor(
    private readonly reading: Reading,
    private readonly at: number,
    /** 1 for a character that touches the place. */
    private readonly distance: number,
  ) {
    const code = reading.place.subject.codePointAt(at);
    this.value = code === undefined ? 'edge' : valueOf(reading.property, code);
    reading.place.stepsLeft--;
    reading.reach = Math.max(reading.reach, distance);
  }

  static around(place: Place, property: Enumerated): [left: Neighbour, right: Neighbour] {
    const reading = { place, property, reach: 0 };
    return [new Neighbour(reading, before(place.subject, place.at), 1), new Neighbour(reading, place.at, 1)];
  }

  /** How far from the place, on either side, values have been read. It is Infinity if a rule read anything else. */
  get reach(): number {
    return this.reading.reach;
  }

  get code(): number {
    this.reading.reach = Infinity;
    return this.reading.place.subject.codePointAt(this.at) ?? 0;
  }

  is(...values: string[]): boolean {
    return values.includes(this.value);
  }

  /** The next one out. */
  get beyond(): Neighbour {
    const { reading, at, distance } = this;
    const { place } = reading;
    return new Neighbour(reading, (at < place.at ? before : after)(place.subject, at), distance + 1);
  }

  /** The nearest, starting with this one, that has none of the values. */
  past(...values: string[]): Neighbour {
    return this.until((neighbour) => !neighbour.is(...values));
  }

  until(test: (neighbour: Neighbour) => boolean): Neighbour {
    if (test(this)) return this;
    let neighbour = this.beyond;
    while (neighbour.value !== 'edge' && !test(neighbour)) neighbour = neighbour.beyond;
    return neighbour;
  }

  /** Whether an odd number of regional indicators ends here, so that this one is half a flag. */
  isHalfFlag(...ignored: string[]): boolean {
    let count = 0;
    for (let letter = this.past(...ignored); letter.is('RI'); letter = letter.beyond.past(...ignored)) count++;
    return count % 2 === 1;
  }
}
