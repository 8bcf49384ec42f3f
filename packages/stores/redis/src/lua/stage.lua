-- A change that is too large for one call is staged: sent in batches to keys that nobody reads, and then made in one
-- step. A table has one stage. Each call gives the stager's token, and returns 0 if the stage is no longer theirs.

-- The seconds of silence after which another stager takes the stage, and after which any writer frees it.
local TAKEN_AFTER, FREED_AFTER = 3, 60

local function serverSecond()
  return tonumber(call('TIME')[1])
end

local function holdStage(token)
  noteInRoot('stage' .. namespace, token .. ' ' .. serverSecond())
end

local function freeAbandonedStage()
  if stager and serverSecond() - stagerSeen >= FREED_AFTER then discardStage() end
end

local function asStager(act)
  return function(token, ...)
    if stager ~= token then return 0 end
    holdStage(token)
    return act(...)
  end
end

function writes.begin(token)
  if stager and serverSecond() - stagerSeen < TAKEN_AFTER then return 0 end
  discardStage()
  holdStage(token)
  return 1
end

writes.abandon = asStager(function()
  discardStage()
  return 1
end)

-- Checks a batch of what a transaction read. From then on, a write to one of those keys discards the stage.
writes.watch = asStager(function(...)
  local steps, keys = { ... }, {}
  if not areHeld(steps) then return 0 end
  for at = 1, #steps, 3 do keys[#keys + 1] = steps[at + 1] end
  call('SADD', watched, unpack(keys))
  return 1
end)

-- Adds a batch of new keys to the table that will replace this one.
writes.load = asStager(function(expires, ...)
  local steps, entries, places, times = { ... }, {}, {}, {}
  local serial = call('ZCARD', stagedOrder)
  for n = 1, #steps / 3 do
    local key, value = steps[3 * n - 1], steps[3 * n]
    entries[2 * n - 1], entries[2 * n] = key, value
    places[2 * n - 1], places[2 * n] = string.format('%d', serial + n), key
    times[2 * n - 1], times[2 * n] = expires, key
  end
  call('HSET', stagedValues, unpack(entries))
  call('ZADD', stagedOrder, unpack(places))
  if expires ~= '' then call('ZADD', stagedExpiry, unpack(times)) end
  return 1
end)

-- Adds a batch of changes to the log.
writes.log = asStager(function(...)
  call('RPUSH', log, cmsgpack.pack({ ... }))
  return 1
end)

local function holdsAll(sent)
  return call('SCARD', watched) == sent.watched
    and call('HLEN', stagedValues) == sent.count
    and call('ZCARD', stagedOrder) == sent.count
    and call('ZCARD', stagedExpiry) == sent.expiring
    and call('LLEN', log) == sent.logged
end

-- The target must not exist, or the server would free it before it went on.
local function move(from, to)
  if call('EXISTS', from) == 1 then call('RENAME', from, to) end
end

-- Makes the change. A log is not applied here, but no caller sees the table again until all of it has been.
writes.finish = asStager(function(listed, totals)
  local sent = cjson.decode(totals)
  if not holdsAll(sent) then return redis.error_reply('OOM a part of the change was evicted') end
  if not isStamp(listed) then return 0 end
  call('UNLINK', watched)
  call('HDEL', root, 'stage' .. namespace)
  stager = nil
  if sent.replaces then
    eraseAll()
    move(stagedValues, values)
    move(stagedOrder, order)
    move(stagedExpiry, expiry)
    state.serial, state.count, state.size, state.expiring = sent.count, sent.count, sent.size, sent.expiring
  end
  state.pending = sent.logged
  return 1
end)

local function applyLogged()
  apply(cmsgpack.unpack(call('LPOP', log)), '')
  state.pending = state.pending - 1
end
