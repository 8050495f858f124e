// Keeps what matters of a lesson's card in sight, where the panel is too small for all of it.
import { part } from "./elements";

const floor = (): number => Math.min(innerHeight, part("dock").getBoundingClientRect().top);

export class Card {
  private turn = 0;
  private verdict?: Element | null;
  private panel = part("panel");

  constructor() {
    this.panel.addEventListener("scroll", () => this.showSign());
    part("more").onclick = () => this.panel.scrollBy({ top: this.panel.clientHeight / 2 });
  }

  /** Says so if some of the card lies below the dock. */
  private showSign(): void {
    const end = document.querySelector(".rows.lesson")?.getBoundingClientRect().bottom;
    part("more").hidden = (end ?? 0) <= floor() + 4;
  }

  /** `turn` changes with the step, and is 0 outside a lesson. */
  follow(turn: number): void {
    if (turn === 0 && this.turn === 0) return;
    const verdict = document.querySelector(".lesson :is(.success, .departure)");
    this.panel.classList.toggle("departs", document.querySelector(".lesson .departure") !== null);
    // A new step is read from its top. scrollIntoView would also scroll a page around this one.
    if (turn !== this.turn) this.panel.scrollTop = 0;
    else if (verdict && verdict !== this.verdict) this.reveal(verdict.getBoundingClientRect());
    [this.turn, this.verdict] = [turn, verdict];
    this.showSign();
  }

  private reveal({ top, bottom }: DOMRect): void {
    const steering = document.querySelector(".previous-step")?.getBoundingClientRect().bottom ?? 0;
    const below = bottom + 6 - floor();
    if (top < steering) this.panel.scrollTop = 0;
    else if (below > 0) this.panel.scrollTop += below;
  }
}
