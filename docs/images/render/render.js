// Renders the bot's real blocks at a phone's width, into out/, and the worked example into ../answer.png.
// It prints each picture's height, and fails if the worked example does not fit one screen.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { Message } from "slack-blocks-to-jsx";

const width = 390;
const screenHeight = 700;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

// The renderer departs from Slack twice. It takes "verbatim" to turn bold and code off, so that is dropped here,
// and it makes every text field several lines high, which the page's style undoes.
const asSlackDraws = (key, value) => (key === "verbatim" ? undefined : value);

const scenes = JSON.parse(execFileSync("go", ["run", "./bot/internal/scenes"], { cwd: here("../../..") }), asSlackDraws);
const style = readFileSync(here("node_modules/slack-blocks-to-jsx/dist/style.css"), "utf8");
const logo =
  "data:image/svg+xml," +
  encodeURIComponent(
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 36 36"><rect width="36" height="36" rx="6" fill="#34495e"/>' +
      '<circle cx="18" cy="18" r="8" fill="none" stroke="#fff" stroke-width="5"/></svg>',
  );

function page(name, blocks) {
  const message = createElement(Message, {
    blocks,
    logo,
    name: "couplingbot",
    theme: "light",
    time: new Date(2000, 0, 1, 9, 30),
    withoutWrapper: name.endsWith("form"),
  });
  return `<!doctype html><meta charset="utf-8"><style>${style}
    body { margin: 0; background: #fff }
    main *:not(code, code *, pre, pre *) { font-family: Lato, sans-serif !important }
    main textarea { height: 38px !important; min-height: 0 !important; resize: none }
    main { box-sizing: border-box; width: ${width}px; padding: 8px 12px }
    </style><main>${renderToStaticMarkup(message)}</main>`;
}

mkdirSync(here("out"), { recursive: true });
const browser = await puppeteer.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  // Chromium does not start as root with its sandbox, as in a container.
  args: process.getuid?.() === 0 ? ["--no-sandbox"] : [],
});
try {
  const tab = await browser.newPage();
  await tab.setOfflineMode(true);
  await tab.setViewport({ width, height: screenHeight, deviceScaleFactor: 2 });
  for (const [name, blocks] of Object.entries(scenes)) {
    await tab.setContent(page(name, blocks));
    const main = await tab.$("main");
    const height = Math.ceil((await main.boundingBox()).height);
    await main.screenshot({ path: here(`out/${name}.png`) });
    console.log(`${name}: ${height} px`);
    if (name === "answer" && height > screenHeight) {
      console.error(`The worked example is over ${screenHeight} px high.`);
      process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
}
copyFileSync(here("out/answer.png"), here("../answer.png"));
