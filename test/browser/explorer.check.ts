import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { parseGraph } from "triadic/io";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { realFiles } from "../support/real-data";
import { useBrowser } from "./support";

const newPage = useBrowser();

const MARKUP = "<img src=x onerror=alert(1)>";
/** A triangle with a tail of two edges, one edge again, and a self-loop. */
const FRIENDS = `source,target\n${MARKUP},=1+1\n=1+1,"Cy, Jr"\n"Cy, Jr",${MARKUP}\n"Cy, Jr",di\ndi,eve\neve,di\ndi,di\n`;

let url: string;
beforeAll(async () => {
  const server = spawn("node", ["examples/explorer/serve.mjs", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  [url] = String((await once(server.stdout, "data"))[0]).match(/http\S+/);
  return () => server.kill();
});

const settled = (page) => page.locator("main:not(:has([aria-busy=true])) #summary dl").waitFor();
const figures = (page) => page.locator("#summary dt + dd").allTextContents();
const column = (page, id, n) => page.locator(`#${id} td:nth-child(${n})`).allTextContents();

/** Opens the explorer. An error, a dialog or a request to another origin fails the test. */
async function open(options = {}) {
  const page = await newPage(options);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("dialog", (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on("console", (line) => line.type() === "error" && problems.push(line.text()));
  page.on("request", (request) => request.url().includes(url) || problems.push(request.url()));
  onTestFinished(() => expect(problems).toEqual([]));
  await page.goto(url);
  await page.locator("#summary dl").waitFor();
  return page;
}

const choose = (page, name, text) =>
  page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function shown(page, name) {
  await page.getByRole("heading", { name }).waitFor();
  await settled(page);
}

async function openFriends(options = {}) {
  const page = await open(options);
  await choose(page, "friends.csv", FRIENDS);
  await shown(page, "friends.csv");
  return page;
}

async function downloaded(page, id) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(`#${id} .quiet`)]);
  return readFileSync(await file.path(), "utf8");
}

test("opens on a generated network, with every panel filled", async () => {
  const page = await open();
  await shown(page, "generated");
  expect((await figures(page))[0]).toBe("10,000");
  for (const id of ["degrees", "clustering", "rich-club", "normalized"]) {
    expect(
      await page.locator(`#${id} svg [aria-label=dot], #${id} svg [aria-label=line]`).count(),
    ).not.toBe(0);
  }
  expect(await page.locator("tbody tr").count()).toBe(20);
});

test("shows a file's figures and notes, and its names as text", async () => {
  const page = await openFriends();
  expect(await figures(page)).toEqual(["5", "5", "3", "6", "1", "0.5000", "0.4667"]);
  expect(await page.textContent("#notes")).toMatch(/Merged 1 repeated.*dropped 1 self-loop/);
  expect(await column(page, "top-nodes", 1)).toEqual([MARKUP, "=1+1", "Cy, Jr", "di"]);
  expect(await column(page, "top-nodes", 4)).toEqual(["1.0000", "1.0000", "0.3333", "0.0000"]);
  // 1 / ln 2, and twice 1 / ln 3.
  expect(await column(page, "links", 4)).toEqual(["1.4427", "0.9102", "0.9102"]);
  expect(await page.locator("img").count()).toBe(0);
});

test("shows a bad file's message and keeps the last network, and the next file works", async () => {
  const page = await openFriends();
  await choose(page, `${MARKUP}.txt`, "1 2\n2 3\n4\n5 6\n");
  expect(await page.textContent("#error:not(:empty)")).toContain(`${MARKUP}.txt: line 3`);
  expect((await figures(page))[0]).toBe("5");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["1 2\n2 3\n3 1\n"], "dropped.txt"));
    return transfer;
  });
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await shown(page, "dropped.txt");
  expect(await figures(page)).toEqual(["3", "3", "2", "3", "1", "1.0000", "1.0000"]);
  expect(await page.textContent("#error")).toBe("");
});

test("an empty network fails in no panel", async () => {
  const page = await open();
  await choose(page, "empty.txt", "");
  await shown(page, "empty.txt");
  expect(await figures(page)).toEqual(["0", "0", "0", "0", "0", "0.0000", "0.0000"]);
  expect(await page.textContent("main")).not.toMatch(/Failed|NaN/);
});

test("downloads CSV that is safe in a spreadsheet, and that the reader takes back", async () => {
  const page = await openFriends();
  expect((await downloaded(page, "top-nodes")).split("\r\n")).toEqual([
    "\uFEFFid,degree,triangles,clustering",
    `${MARKUP},2,1,1`,
    "'=1+1,2,1,1",
    `"Cy, Jr",3,1,${1 / 3}`,
    "di,2,0,0",
    "eve,1,0,0",
    "",
  ]);
  const links = parseGraph(await downloaded(page, "links"));
  expect([links.edgeCount, links.hasEdge("=1+1", "di")]).toEqual([3, true]);
});

test("the keyboard reaches the file chooser, and sets ε and δ", async () => {
  const page = await openFriends();
  const chooser = page.waitForEvent("filechooser");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await chooser;

  await page.press("#epsilon", "ArrowLeft");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await settled(page);
  const text = await page.textContent(".estimates > :nth-child(2)");
  expect(text).toMatch(/Transitivity, within 0\.01.*Exact0\.5000 in .*Interval0\.\d+ to 0\.\d+/s);
  // Hoeffding's bound, at ε = 0.01 and δ = 0.05.
  expect(text).toContain(`Samples${Math.ceil(Math.log(40) / 2e-4).toLocaleString("en-US")}`);
});

test("long work shows its progress, can be cancelled, and can be asked for again", async () => {
  const page = await open();
  await page.selectOption("#null-models", "100");
  await page.locator("#activity:has-text('Normalised') progress[value]").waitFor();
  await page.keyboard.press("Escape");
  await page.locator("#normalized .message", { hasText: "Cancelled" }).waitFor();
  await page.locator("#activity").waitFor({ state: "hidden" });

  await page.click("#normalized .message button");
  await page.click("#cancel");
  await page.selectOption("#null-models", "4");
  await page.locator("#normalized svg").waitFor();
});

test("fits a phone, and follows dark mode", async () => {
  const page = await openFriends({ viewport: { width: 340, height: 700 }, colorScheme: "dark" });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await background()).toMatch(/^rgb\(\d\d, \d\d, \d\d\)/);
  await page.emulateMedia({ colorScheme: "light" });
  expect(await background()).toMatch(/^rgb\(2\d\d, 2\d\d, 2\d\d\)/);
});

const twitter = realFiles("graphs").find(({ file }) => file.includes("ego-Twitter"));

test.skipIf(!twitter)("loads and plots a network of 1.3 million edges", async () => {
  const page = await open();
  await page.setInputFiles("#file", twitter.path);
  await shown(page, "ego-Twitter");
  const [nodes, edges, , , triangles] = await figures(page);
  expect([nodes, edges, triangles]).toEqual(
    [twitter.nodeCount, twitter.edgeCount, twitter.triangleCount].map((n) =>
      n.toLocaleString("en-US"),
    ),
  );
  expect(await page.locator(".body > svg").count()).toBe(4);
});
