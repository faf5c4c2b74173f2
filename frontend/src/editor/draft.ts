import { hasStatus, isPassing } from "../api/errors";
import type { Scenario } from "../api/types";
import { Store } from "../ui/store";
import type { Edit } from "./edits";

const SAVE_DELAY_MS = 500;
const RETRY_MS = 3000;
const UNDO_STEPS = 200;

export interface Version {
  scenario: Scenario;
  networkId: string;
}

export interface DraftState {
  present: Version;
  past: Version[];
  future: Version[];
  /** What the server holds, as `revision`. */
  saved: Version;
  revision: number;
  /** Why the last save failed. */
  error: unknown;
}

/** Stores a version and returns its revision. */
type Save = (version: Version, baseRevision: number, note?: string) => Promise<number>;

export const isConflict = (error: unknown) => hasStatus(error, 409);

/** A scenario being edited: undo, redo, and saving one request at a time. */
export class Draft extends Store<DraftState> {
  private note?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly id: string,
    version: Version,
    revision: number,
    private readonly send: Save,
  ) {
    super({ present: version, past: [], future: [], saved: version, revision, error: null });
  }

  get unsaved(): boolean {
    return this.get().present !== this.get().saved;
  }

  get scenario(): Scenario {
    return this.get().present.scenario;
  }

  apply = (edit: Edit): void =>
    this.replace({ scenario: edit(this.scenario), networkId: this.get().present.networkId });

  /** `note` is for the history; without one, the server describes the change. */
  replace(version: Version, note?: string): void {
    const { past, present } = this.get();
    this.move({ past: [...past, present].slice(-UNDO_STEPS), present: version, future: [] }, note);
  }

  undo = (): void => {
    const { past, present, future } = this.get();
    const previous = past.at(-1);
    if (previous)
      this.move({ past: past.slice(0, -1), present: previous, future: [present, ...future] });
  };

  redo = (): void => {
    const {
      past,
      present,
      future: [next, ...later],
    } = this.get();
    if (next) this.move({ past: [...past, present], present: next, future: later });
  };

  /** Takes the server's version in place of this one. Undo must not bring an older one back. */
  adopt(version: Version, revision: number): void {
    this.set({ present: version, past: [], future: [], saved: version, revision, error: null });
  }

  /** Carries a change made on the server into every version here, and saves on top of it. */
  rebase(edit: Edit, revision: number): void {
    const { present, past, future, saved } = this.get();
    const carry = (version: Version) => ({ ...version, scenario: edit(version.scenario) });
    const next = carry(present);
    this.move(
      {
        present: next,
        past: past.map(carry),
        future: future.map(carry),
        saved: this.unsaved ? carry(saved) : next,
        revision,
        error: null,
      },
      this.note,
    );
  }

  /** Settles a conflict in this draft's favour. The other version stays in the history. */
  overrule(theirs: Version, revision: number): Promise<number> {
    this.set({ ...this.get(), saved: theirs, revision, error: null });
    return this.save();
  }

  /** Resolves with the revision that holds every edit made so far. */
  save = (): Promise<number> => {
    clearTimeout(this.timer);
    const turn = this.queue.then(() => this.saveNow());
    this.queue = turn.catch(() => undefined);
    return turn;
  };

  private async saveNow(): Promise<number> {
    const { present, revision: base } = this.get();
    try {
      const revision = this.unsaved ? await this.send(present, base, this.note) : base;
      this.set({ ...this.get(), saved: present, revision, error: null });
      return revision;
    } catch (error) {
      this.set({ ...this.get(), error });
      if (isPassing(error)) this.saveIn(RETRY_MS);
      throw error;
    }
  }

  private move(changes: Partial<DraftState>, note?: string): void {
    this.note = note;
    this.set({ ...this.get(), ...changes });
    if (!isConflict(this.get().error)) this.saveIn(SAVE_DELAY_MS);
  }

  private saveIn(delayMs: number): void {
    clearTimeout(this.timer);
    // A failure is kept in the state, where the page shows it.
    this.timer = setTimeout(() => void this.save().catch(() => undefined), delayMs);
  }
}
