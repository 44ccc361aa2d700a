exports.core = require("coverpack");
exports.generate = require("coverpack/generate");
exports.network = require("coverpack/network");
exports.pool = require("coverpack/pool");
