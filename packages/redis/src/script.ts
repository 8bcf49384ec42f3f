/**
 * Every operation, as one Lua script, so that each is atomic and takes one round trip. docs/stored-format.md describes
 * the keys. Names and keys arrive as JSON strings, and are never taken apart or built into anything.
 *
 * KEYS: the volume's hash, then the values, order and expiry of each namespace concerned.
 * ARGV: the operation, the format version, the caller's time, the namespace, then the operation's arguments.
 */
export const SCRIPT = `
local volume, values, order, expiry = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
local operation, version, now, namespace = ARGV[1], ARGV[2], ARGV[3], ARGV[4]
local call = redis.call

local format = call('HGET', volume, 'format')
if format and tonumber(format) and tonumber(format) > tonumber(version) then
  return redis.error_reply('NEWERFORMAT ' .. format)
elseif format ~= version and call('EXISTS', volume) == 1 then
  return redis.error_reply('WRONGTYPE no format version')
end

local function isLive(key)
  local expires = call('ZSCORE', expiry, key)
  return not expires or tonumber(expires) > tonumber(now)
end

local function expired()
  return call('ZRANGEBYSCORE', expiry, '-inf', now)
end

local function resize(bytes)
  return call('HINCRBY', volume, 'size' .. namespace, string.format('%d', bytes))
end

local function forgetIfEmpty()
  if call('EXISTS', values) == 0 then call('HDEL', volume, 'size' .. namespace, 'serial' .. namespace) end
end

-- Returns the bytes that are left.
local function erase(key)
  local bytes = call('HSTRLEN', values, key)
  call('HDEL', values, key)
  call('ZREM', order, key)
  call('ZREM', expiry, key)
  return resize(-bytes)
end

local operations = {}

function operations.exists()
  return format and 1 or 0
end

function operations.open()
  if not format then call('HSET', volume, 'format', version) end
  return 0
end

function operations.namespaces()
  local found = {}
  for _, field in ipairs(call('HKEYS', volume)) do
    if field:sub(1, 4) == 'size' then found[#found + 1] = field:sub(5) end
  end
  table.sort(found)
  return '[' .. table.concat(found, ',') .. ']'
end

-- A script may only touch the keys that it is given, so this fails if there is a namespace that the caller missed.
function operations.remove(namespaces)
  if operations.namespaces() ~= namespaces then return 0 end
  for _, name in ipairs(KEYS) do call('UNLINK', name) end
  return 1
end

function operations.get(key)
  return isLive(key) and call('HGET', values, key)
end

function operations.has(key)
  return isLive(key) and call('HEXISTS', values, key) or 0
end

function operations.set(key, value, expires, maxSize)
  -- Redis checks its memory at a script's first write only, so that must be one which it may refuse.
  call('HSET', volume, 'format', version)
  if not isLive(key) then erase(key) end
  local size = resize(#value - call('HSTRLEN', values, key))
  if call('HSET', values, key, value) == 1 then
    call('ZADD', order, call('HINCRBY', volume, 'serial' .. namespace, 1), key)
  end
  if expires == '' then call('ZREM', expiry, key) else call('ZADD', expiry, expires, key) end
  while maxSize ~= '' and size > tonumber(maxSize) do
    local oldest = call('ZRANGE', order, 0, 1)
    if #oldest < 2 then break end
    size = erase(oldest[1] == key and oldest[2] or oldest[1])
  end
  return 0
end

function operations.delete(key)
  if call('HEXISTS', values, key) == 0 then return false end
  local value = operations.get(key)
  erase(key)
  forgetIfEmpty()
  return value
end

function operations.keys()
  local isExpired, found = {}, {}
  for _, key in ipairs(expired()) do isExpired[key] = true end
  for _, key in ipairs(call('ZRANGE', order, 0, -1)) do
    if not isExpired[key] then found[#found + 1] = key end
  end
  return '[' .. table.concat(found, ',') .. ']'
end

function operations.firstKey()
  for place = 0, call('ZCARD', order) - 1 do
    local key = call('ZRANGE', order, place, place)[1]
    if isLive(key) then return key end
  end
  return false
end

function operations.count()
  return call('HLEN', values) - call('ZCOUNT', expiry, '-inf', now)
end

function operations.size()
  return tonumber(call('HGET', volume, 'size' .. namespace) or 0)
end

function operations.clear()
  call('UNLINK', values, order, expiry)
  forgetIfEmpty()
  return 0
end

function operations.purge()
  local keys = expired()
  for _, key in ipairs(keys) do erase(key) end
  forgetIfEmpty()
  return #keys
end

-- Takes steps of three arguments: the checks of what a transaction read, and then its writes.
local function commit()
  for at = 5, #ARGV, 3 do
    local step, key, value = ARGV[at], ARGV[at + 1], ARGV[at + 2]
    if step == 'held' then
      if (operations.get(key) or '') ~= value then return 0 end
    elseif step == 'listed' then
      if operations.keys() ~= value then return 0 end
    elseif step == 'reserve' then
      call('HSET', volume, 'format', version)
    else
      operations[step](key, value, '', '')
    end
  end
  return 1
end

if operation == 'commit' then return commit() end
return operations[operation](unpack(ARGV, 5))
`;
