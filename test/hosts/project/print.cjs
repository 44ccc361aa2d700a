const { answers } = require("./scenario.cjs");

answers(require("./entries.cjs")).then((found) => console.log(JSON.stringify(found)));
