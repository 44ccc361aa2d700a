// What BullMQ cannot do in one step, in Lua. These read and write its keys, which are the same in versions 5 and 6.
// KEYS[1] is the start of every key of the queue, and KEYS[2] the stream of cancels.

export const CANCEL_EVENT = "cancel";
export const REPORT_EVENT = "reported";

const SHARED = `
local call, base = redis.call, KEYS[1]
local CANCELLED = ',"isCancelled":true}'

local function announce(stream, event, id)
  call("XADD", stream, "MAXLEN", "~", 10000, "*", "event", event, "jobId", id)
end

local function isUnfinished(id)
  return call("EXISTS", base .. id) == 1 and call("HEXISTS", base .. id, "finishedOn") == 0
end

local function isCancelled(id)
  return call("HGET", base .. id, "data"):sub(-#CANCELLED) == CANCELLED
end

-- A job that version 0.1.0 queued has this among BullMQ's options, and not in its name.
local function keepSecondsOf(id)
  local name, options, longer = unpack(call("HMGET", base .. id, "name", "opts", "keepSeconds"))
  return tonumber(longer or (name or ""):match("^solve/(%d+)") or (options or ""):match('"age":(%d+)') or 86400)
end
`;

/** ARGV: ids. For each, the job's digest; or its data, if it has no digest; or nothing, if there is no such job. */
const identify = `
local found = {}
for i, id in ipairs(ARGV) do
  local name = call("HGET", base .. id, "name")
  found[i] = name and (name:match("^solve/%d+/(.+)") or call("HGET", base .. id, "data"))
end
return found`;

/** ARGV: seconds, ids. Results that are there already are kept for that long from now, at least. */
const keepLonger = `
for i = 2, #ARGV do
  local id = ARGV[i]
  if call("HDEL", base .. id, "expiresAt") + call("EXISTS", base .. id) > 0 then
    call("HSET", base .. id, "keepSeconds", math.max(tonumber(ARGV[1]), keepSecondsOf(id)))
  end
end`;

/** ARGV: how many of the ids are wanted with their progress, and the ids, those first. */
const look = `
local found = {}
for i = 2, #ARGV do
  local job = call("HMGET", base .. ARGV[i], "name", "finishedOn", "returnvalue", "failedReason")
  if i - 1 <= tonumber(ARGV[1]) and not job[2] then
    job[5], job[6] = unpack(call("HMGET", base .. ARGV[i], "progress", "selected"))
  end
  found[i - 1] = job
end
return found`;

/** ARGV: id, the report's figures, and its selection if that has changed. Each takes the place of the one before. */
const report = `
local id = ARGV[1]
if not isUnfinished(id) then return end
call("HSET", base .. id, "progress", ARGV[2])
if ARGV[3] then call("HSET", base .. id, "selected", ARGV[3]) end
announce(base .. "events", "${REPORT_EVENT}", id)`;

/**
 * ARGV: id. A job that waits is removed, wherever BullMQ's own tools have put it. For one at work, the mark in its data
 * outlasts its worker and a restart of Redis; the event is only quicker.
 */
const cancel = `
local id = ARGV[1]
if not isUnfinished(id) then return end
local taken = call("ZREM", base .. "prioritized", id) + call("ZREM", base .. "delayed", id)
if taken + call("LREM", base .. "wait", 1, id) + call("LREM", base .. "paused", 1, id) > 0 then
  call("DEL", base .. id)
  announce(base .. "events", "removed", id)
elseif not isCancelled(id) then
  call("HSET", base .. id, "data", call("HGET", base .. id, "data"):sub(1, -2) .. CANCELLED)
  announce(KEYS[2], "${CANCEL_EVENT}", id)
end`;

/** ARGV: ids. For each, 1 if nobody has a use for more work on it. */
const unwanted = `
local found = {}
for i, id in ipairs(ARGV) do found[i] = (not isUnfinished(id) or isCancelled(id)) and 1 or 0 end
return found`;

/**
 * ARGV: the most jobs to handle, and the milliseconds for which events are kept. Returns whether there is more to do.
 *
 * BullMQ scores a finished job by when it ended. The first sweep to see it changes that to when it expires, by Redis's
 * clock, so each job has its own lifetime. The trims come first, as a full Redis lets a script go on once it has written.
 */
const sweep = `
local time = call("TIME")
local now = time[1] * 1000 + math.floor(time[2] / 1000)
for _, stream in ipairs({ base .. "events", KEYS[2] }) do
  redis.pcall("XTRIM", stream, "MINID", string.format("%d", now - ARGV[2]))
end
local hasMore = false
for _, set in ipairs({ base .. "completed", base .. "failed" }) do
  local due = call("ZRANGEBYSCORE", set, "-inf", now, "WITHSCORES", "LIMIT", 0, ARGV[1])
  hasMore = hasMore or #due == 2 * ARGV[1]
  for i = 1, #due, 2 do
    local id = due[i]
    if call("EXISTS", base .. id) == 0 or tonumber(call("HGET", base .. id, "expiresAt") or 0) == tonumber(due[i + 1]) then
      call("UNLINK", base .. id)
      call("ZREM", set, id)
    else
      local expiresAt = string.format("%d", now + 1000 * keepSecondsOf(id))
      call("HDEL", base .. id, "progress", "selected")
      call("HSET", base .. id, "expiresAt", expiresAt)
      call("ZADD", set, expiresAt, id)
    end
  end
end
return hasMore`;

const BODIES = { identify, keepLonger, look, report, cancel, unwanted, sweep };

export type ScriptName = keyof typeof BODIES;

export const SCRIPTS = Object.entries(BODIES).map(([name, body]) => ({ name, lua: SHARED + body }));
