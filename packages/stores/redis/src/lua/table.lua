-- One namespace: its keys, and the small changes that keep them in step with each other.
local values, order, expiry = KEYS[3], KEYS[4], KEYS[5]
local stagedValues, stagedOrder, stagedExpiry, watched, log = KEYS[6], KEYS[7], KEYS[8], KEYS[9], KEYS[10]
-- The keys of version 1 come only on request, since a cluster would refuse them.
local oldValues, oldOrder, oldExpiry = KEYS[11], KEYS[12], KEYS[13]

-- The table's totals, which are stored among its values. README.md says what each is.
local state
-- Whether the root lists the table.
local isListed
-- Who is staging a large change, if anyone is, and the second in which they last called.
local stager, stagerSeen

local function emptyState()
  return { serial = 0, count = 0, size = 0, expiring = 0, pending = 0 }
end

local function discardStage()
  call('UNLINK', stagedValues, stagedOrder, stagedExpiry, watched, log)
  call('HDEL', root, 'stage' .. namespace)
  stager = nil
end

-- A staged transaction that read the key can no longer commit.
local function touch(key)
  if stager and call('SISMEMBER', watched, key) == 1 then discardStage() end
end

local function isLive(key)
  local expires = state.expiring > 0 and call('ZSCORE', expiry, key)
  return not expires or tonumber(expires) > tonumber(now)
end

local function valueOf(key)
  return isLive(key) and call('HGET', values, key)
end

local function erase(key)
  local bytes = call('HSTRLEN', values, key)
  if call('HDEL', values, key) == 0 then return end
  call('ZREM', order, key)
  if state.expiring > 0 then state.expiring = state.expiring - call('ZREM', expiry, key) end
  state.count = state.count - 1
  state.size = state.size - bytes
  touch(key)
end

local function put(key, value, expires)
  if not isLive(key) then erase(key) end
  state.size = state.size + #value - call('HSTRLEN', values, key)
  if call('HSET', values, key, value) == 1 then
    state.count = state.count + 1
    state.serial = state.serial + 1
    call('ZADD', order, state.serial, key)
  end
  if expires ~= '' then
    state.expiring = state.expiring + call('ZADD', expiry, expires, key)
  elseif state.expiring > 0 then
    state.expiring = state.expiring - call('ZREM', expiry, key)
  end
  touch(key)
end

-- Erases the entries that expired first, and returns how many.
local function shed(most)
  if state.expiring == 0 then return 0 end
  local expired = call('ZRANGEBYSCORE', expiry, '-inf', now, 'LIMIT', 0, most)
  for _, key in ipairs(expired) do erase(key) end
  return #expired
end

-- UNLINK frees the memory on another thread.
local function eraseAll()
  call('UNLINK', values, order, expiry)
  if stager and call('EXISTS', watched) == 1 then discardStage() end
  state = emptyState()
end

-- Deletes every trace of the table, whatever its condition.
local function drop()
  call('UNLINK', unpack(KEYS, 3))
  call('HDEL', root, 'table' .. namespace, 'stage' .. namespace, 'size' .. namespace, 'serial' .. namespace)
  call('ZREM', index, namespace)
  state, isListed, stager = emptyState(), false, nil
end

-- Changes whenever the list of keys does: a new key raises the serial, and otherwise a deletion lowers the count.
local function stamp()
  return string.format('%s %d %d', state.born or '', state.serial, state.count)
end

local function save()
  if state.count == 0 and state.pending == 0 then
    call('UNLINK', values)
    call('HDEL', root, 'table' .. namespace)
    call('ZREM', index, namespace)
    return
  end
  state.born = state.born or table.concat(call('TIME'), ':')
  call('HSET', values, 'state', cjson.encode(state))
  if not isListed then noteInRoot('table' .. namespace, '') end
  local firstExpiry = state.expiring > 0 and call('ZRANGE', expiry, 0, 0, 'WITHSCORES')[2] or '+inf'
  call('ZADD', index, firstExpiry, namespace)
end
