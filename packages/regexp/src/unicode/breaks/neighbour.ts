import { CharSet } from '../char-set';
import { type Enumerated, valueOf } from '../database';
import { after, before } from '../utf16';

/** A position in a subject. Each fact that a rule reads costs a step: a character's value, or its code. */
export interface Place {
  readonly subject: string;
  readonly at: number;
  stepsLeft: number;
}

export const PICTOGRAPHIC = CharSet.having('Extended_Pictographic');

/** A character on one side of a place, from which a rule can look further out on that side. */
export class Neighbour {
  /** Its value for the property, or `edge` beyond the ends of the subject. */
  readonly value: string;

  private constructor(
    private readonly place: Place,
    private readonly property: Enumerated,
    private readonly at: number,
  ) {
    const code = place.subject.codePointAt(at);
    this.value = code === undefined ? 'edge' : valueOf(property, code);
    place.stepsLeft--;
  }

  static around(place: Place, property: Enumerated): [left: Neighbour, right: Neighbour] {
    return [new Neighbour(place, property, before(place.subject, place.at)), new Neighbour(place, property, place.at)];
  }

  get code(): number {
    this.place.stepsLeft--;
    return this.place.subject.codePointAt(this.at) ?? 0;
  }

  is(...values: string[]): boolean {
    return values.includes(this.value);
  }

  /** The next one out. */
  get beyond(): Neighbour {
    const { place, property, at } = this;
    return new Neighbour(place, property, (at < place.at ? before : after)(place.subject, at));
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
