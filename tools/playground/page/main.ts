// Starts the parts of the page.

import { fetchAsset } from "./assets";
import { Design } from "./design";
import { startDownloads } from "./downloads";
import { startLibrary } from "./library";
import { notify } from "./notice";
import { startPasses } from "./passes";
import { startChecking } from "./problems";
import { startSolving } from "./result";
import { startTabs } from "./tabs";

startTabs();
startChecking();
startSolving();
startPasses();
startDownloads();
fetchAsset("examples.json")
  .then(async file => startLibrary(await file.json() as Design[]))
  .catch(error => notify(
    `The playground could not start. It needs a web server. ${String(error)}`, { failure: true }));
