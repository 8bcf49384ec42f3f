-- Finds the table's condition, and runs the operation.

-- Asks for the call again, with the keys of version 1.
local OLD_LAYOUT = { ok = 'old layout' }
-- Says that the call applied a batch of a transaction's log, in place of its own work.
local SETTLING = { ok = 'settling' }

-- A cache may lose its entries. A RedisHash may not, so it is never dropped for being damaged.
local isCache = namespace ~= '"RedisHash"'

-- Version 1 went on reading a RedisHash whose root was gone. A cluster may refuse the question, and then has no such key.
local function hasUnlistedOldValues()
  return not isCache and redis.pcall('EXISTS', root .. ':' .. namespace .. ':values') == 1
end

-- Reads the state. Returns whether the table is in the layout of version 1.
local function load()
  local fields = call('HMGET', root, 'table' .. namespace, 'stage' .. namespace, 'size' .. namespace)
  local listed, stage, oldSize = unpack(fields)
  local stored = call('HGET', values, 'state')
  state = stored and cjson.decode(stored) or emptyState()
  isListed = listed ~= false
  if stage then
    local token, second = stage:match('(%S+) (%d+)')
    stager, stagerSeen = token, tonumber(second)
  end
  return oldSize ~= false or (not stored and not isListed and hasUnlistedOldValues())
end

local function loadOld()
  state = emptyState()
  state.born = 'before'
  state.serial = tonumber(call('ZRANGE', oldOrder, -1, -1, 'WITHSCORES')[2] or 0)
  state.count = call('HLEN', oldValues)
  state.size = tonumber(call('HGET', root, 'size' .. namespace) or 0)
  state.expiring = call('ZCARD', oldExpiry)
  return state.count > 0 and state.count == call('ZCARD', oldOrder)
end

local function migrate()
  call('UNLINK', values, order, expiry)
  move(oldValues, values)
  move(oldOrder, order)
  move(oldExpiry, expiry)
  call('HDEL', root, 'size' .. namespace, 'serial' .. namespace)
  state.born = nil
end

-- False if one of the table's keys has been evicted. A cache that the root does not list may have been removed.
local function isWhole()
  local isListingRight = isListed == (state.born ~= nil) or not (isCache or isListed)
  return isListingRight
    and call('ZCARD', order) == state.count
    and call('ZCARD', expiry) == state.expiring
    and (state.pending == 0 or call('LLEN', log) == state.pending)
end

local function storesValues()
  if operation == 'set' or operation == 'load' then return true end
  if operation ~= 'commit' and operation ~= 'log' then return false end
  for at = operation == 'commit' and 7 or 6, #ARGV, 3 do
    if ARGV[at] == 'set' then return true end
  end
  return false
end

-- Redis checks its memory at a script's first write only, and never refuses a deletion. So this write decides for all.
local function startWriting(mayBeRefused)
  if mayBeRefused then call('HSET', root, 'format', VERSION) else call('HDEL', root, '') end
end

local function runOnTable()
  local isOld = load()
  if isOld and not oldValues then return OLD_LAYOUT end
  if operation == 'clear' then
    drop()
    return 0
  end
  local isSound
  if isOld then isSound = loadOld() else isSound = isWhole() end
  if not isSound and not isCache then return redis.error_reply('DAMAGED a key is missing') end

  if isSound and state.pending > 0 then
    startWriting(false)
    applyLogged()
    save()
    return SETTLING
  end
  if reads[operation] then
    if isOld then values, order, expiry = oldValues, oldOrder, oldExpiry end
    return isSound and reads[operation](unpack(ARGV, 5))
  end
  -- A purge with nothing to do is no reason to shut out those who read only version 1.
  if isOld and isSound and operation == 'purge' and call('ZCOUNT', oldExpiry, '-inf', now) == 0 then return { 0 } end

  startWriting(storesValues())
  if not isSound then drop() elseif isOld then migrate() end
  if stager ~= ARGV[5] then freeAbandonedStage() end
  local result = writes[operation](unpack(ARGV, 5))
  save()
  return result
end

if (tonumber(format) or 0) > tonumber(VERSION) then return redis.error_reply('NEWERFORMAT ' .. format .. ' ' .. VERSION) end
if isForeign() then return redis.error_reply('WRONGTYPE no format version') end

-- A primary that has become a replica would go on answering reads, with old values. Only a write shows what it is.
if not mayBeReplica and not writes[operation] and operation ~= 'open' then
  local reply = redis.pcall('HDEL', root, '')
  if type(reply) == 'table' and reply.err:find('READONLY') then return reply end
end

if volumeOperations[operation] then return volumeOperations[operation](unpack(ARGV, 5)) end
return runOnTable()
