// Starts a browser that is installed on this machine. Nothing is downloaded.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox } from "playwright-core";

function findChromium() {
  const path = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path)
    throw new Error("No chromium on PATH: install it, or set TRIADIC_CHROMIUM to its path");
  return path;
}

/** Options for a page that emulates no media feature, which Firefox's driver cannot do. */
export const PLAIN_PAGE = {
  colorScheme: null,
  contrast: null,
  forcedColors: null,
  reducedMotion: null,
};

/** Chromium, or Firefox if TRIADIC_FIREFOX holds its path. Neither can look up a host. */
export function launchBrowser() {
  if (process.env.TRIADIC_FIREFOX) {
    return firefox.launch({
      channel: "moz-firefox",
      executablePath: process.env.TRIADIC_FIREFOX,
      firefoxUserPrefs: { "network.dns.disabled": true },
    });
  }
  return chromium.launch({
    executablePath: process.env.TRIADIC_CHROMIUM ?? findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
