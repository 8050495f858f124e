import assert from "node:assert/strict";
import { it } from "node:test";
import { assertNear, inBrowser, render } from "./driver.mjs";
import { assertCases, assertFamilies, assertFormulas } from "./reference.mjs";

const page = render("page.html");

inBrowser("the values", (visit) => {
  it("would not pass as NaN", () => assert.throws(() => assertNear(Number.NaN, 0, 1)));
  it("are those of cases.json", () => visit(page, {}, assertCases));
  it("are those of families.json, with the gradients", () => visit(page, {}, assertFamilies));
  it("are those of families.json for a formula", () => visit(page, {}, assertFormulas));
});
