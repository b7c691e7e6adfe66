import { usePlatform } from "./driver";
import { nodePlatform } from "./node-platform";

usePlatform(nodePlatform);

export * from "./index";
