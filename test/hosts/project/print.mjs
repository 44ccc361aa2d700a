import * as entries from "./entries.mjs";
import scenario from "./scenario.cjs";

scenario.answers(entries).then((answers) => console.log(JSON.stringify(answers)));
