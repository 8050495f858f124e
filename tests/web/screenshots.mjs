// screenshots.mjs FOLDER: a lesson's step on a laptop and on a phone, for docs/pictures.sh.
import { join } from "node:path";
import { launchChromium, PHONE, render, Tab } from "./driver.mjs";

const SHOTS = [
  ["laptop", { width: 960, height: 600 }, 5],
  ["phone", PHONE, 9],
];

const page = render("page.html", "--lesson", "paper");
const browser = await launchChromium();
try {
  for (const [name, screen, step] of SHOTS) {
    const tab = await Tab.open(browser, `${page}#lesson=paper&step=${step}`, { screen });
    await tab.rest();
    await tab.page.screenshot({ path: join(process.argv[2], `${name}.png`) });
  }
} finally {
  await browser.close();
}
