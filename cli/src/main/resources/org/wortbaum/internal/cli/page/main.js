import { byId, call, showProblem } from "./dom.js";
import { explore } from "./explore/explore.js";
import { label } from "./label.js";

const labelling = await call("page/labelling").catch((error) => showProblem(error.message));
const view = labelling && !location.search ? "label" : "explore";

byId("views").hidden = !labelling;
byId("to-" + view).setAttribute("aria-current", "page");
byId(view).hidden = false;
if (view === "label") label(labelling);
else explore();
