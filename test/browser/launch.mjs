// Starts the Chromium that is installed on this machine. Nothing is downloaded.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

function findChromium() {
  const path = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path)
    throw new Error("No chromium on PATH: install it, or set TRIADIC_CHROMIUM to its path");
  return path;
}

/** It can reach loopback, and look up no host. */
export function launchBrowser() {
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
