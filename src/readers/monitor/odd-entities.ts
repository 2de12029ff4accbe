import { phrase, type Text } from '@/i18n/text';
import { icoLabel, type Ico } from '@/statements/identity';
import type { Refusal } from '../refusal';

/** More than this is a damaged file, or a layout that we misunderstand. */
const MOST_ODD_ENTITIES = 200;
const MOST_NAMED = 3;

/** Units of a national file whose statement cannot be read. They are left out, so that the rest can load. */
export class OddEntities {
  private readonly causes = new Map<Ico, Refusal>();

  add(ico: Ico, cause: Refusal): void {
    if (!this.causes.has(ico)) this.causes.set(ico, cause);
    if (this.causes.size > MOST_ODD_ENTITIES) throw this.firstCause;
  }

  has(ico: Ico): boolean {
    return this.causes.has(ico);
  }

  get icos(): Ico[] {
    return [...this.causes.keys()];
  }

  /** Refuses the file unless its odd units are the exception; otherwise says which are left out. */
  settle(entities: Iterable<Ico>): Text[] {
    if (this.causes.size === 0) return [];
    const soundCount = [...entities].filter((ico) => !this.has(ico)).length;
    if (soundCount < this.causes.size) throw this.firstCause;
    const named = [...this.causes].slice(0, MOST_NAMED).map(([ico, { reason }]) =>
      phrase('Výkaz jednotky {ico} jsme vynechali: {reason}', 'The statement of {ico} was left out: {reason}', {
        ico: icoLabel(ico),
        reason,
      }),
    );
    const more = this.causes.size - named.length;
    if (more === 0) return named;
    return [
      ...named,
      phrase('Počet dalších vynechaných jednotek: {more}.', 'Further units left out: {more}.', { more }),
    ];
  }

  private get firstCause(): Refusal | undefined {
    return this.causes.values().next().value;
  }
}
