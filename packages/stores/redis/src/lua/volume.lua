-- The files of this folder make one script, so that each call is atomic and takes one round trip. README.md describes
-- the keys. Names and keys arrive as JSON strings, and are never taken apart.
--
-- KEYS: the volume's root and index; then, for an operation on a table, those that table.lua names.
-- ARGV: whether a replica may answer, the operation, the caller's time, the namespace, then the operation's arguments.
local root, index = KEYS[1], KEYS[2]
local mayBeReplica, operation, now, namespace = ARGV[1] == '1', ARGV[2], ARGV[3], ARGV[4]
local call = redis.call

local VERSION = '2'
-- No call works on more entries than this, since the server does nothing else meanwhile.
local BATCH = 500

local format = call('HGET', root, 'format')

-- The namespace that a field of the root speaks of, if it is such a field.
local function namespaceIn(field)
  return field:match('^table(".*)') or field:match('^stage(".*)') or field:match('^size(".*)') or field:match('^serial(".*)')
end

-- Version 1 made an evicted root again without its format.
local function isForeign()
  if format then return format ~= '1' and format ~= VERSION end
  local found = call('HSCAN', root, 0)[2]
  for at = 1, #found, 2 do
    if not namespaceIn(found[at]) then return true end
  end
  return false
end

local function noteInRoot(field, value)
  call('HSET', root, 'format', VERSION, field, value)
end

local volumeOperations = {}

function volumeOperations.exists()
  return call('EXISTS', root, index) > 0 and 1 or 0
end

-- A server that is out of memory must still let a cache be opened, or it could not be cleared.
function volumeOperations.open()
  if format then return 0 end
  local reply = redis.pcall('HSET', root, 'format', VERSION)
  local isOutOfMemory = type(reply) == 'table' and reply.err:find('OOM')
  return isOutOfMemory and 0 or reply
end

-- The root and the index both list the namespaces, so that either may be evicted. Returns a cursor and a page.
function volumeOperations.namespaces(list, cursor)
  local isRoot = list == 'root'
  local page = call(isRoot and 'HSCAN' or 'ZSCAN', isRoot and root or index, cursor, 'COUNT', BATCH)
  local found = {}
  for at = 1, #page[2], 2 do
    local name = page[2][at]
    if isRoot then name = namespaceIn(name) end
    found[#found + 1] = name
  end
  return { page[1], '[' .. table.concat(found, ',') .. ']' }
end

function volumeOperations.withExpired()
  return '[' .. table.concat(call('ZRANGEBYSCORE', index, '-inf', now, 'LIMIT', 0, BATCH), ',') .. ']'
end

-- The caller has cleared the namespaces. One that has been written to since then keeps the volume.
function volumeOperations.remove()
  if call('HLEN', root) == call('HEXISTS', root, 'format') then call('UNLINK', root) end
  return 0
end
