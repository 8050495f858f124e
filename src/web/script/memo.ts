/**
 * A cache that forgets what has not been used lately. Whatever is asked for goes into `recent`.
 * When that is full it becomes `older`, and what was there is dropped.
 */
export class Memo<Value> {
  private recent = new Map<string, Value>();
  private older = new Map<string, Value>();

  get(key: string, make: () => Value): Value {
    const known = this.recent.get(key);
    if (known !== undefined) return known;
    const value = this.older.get(key) ?? make();
    if (this.recent.size >= 1000) [this.older, this.recent] = [this.recent, new Map()];
    this.recent.set(key, value);
    return value;
  }
}
