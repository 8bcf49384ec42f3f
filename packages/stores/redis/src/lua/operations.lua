-- What can be asked of a table. Those in `reads` change nothing, so a replica can answer them.
local reads, writes = {}, {}

-- Says that the call did a part of its work, and should be made again.
local AGAIN = { ok = 'again' }
-- More than one, so that a cache sheds faster than it grows.
local SHED_BY_A_WRITE = 50

function reads.get(key)
  return valueOf(key)
end

function reads.has(key)
  return isLive(key) and call('HEXISTS', values, key) or 0
end

function reads.count()
  return state.count - call('ZCOUNT', expiry, '-inf', now)
end

function reads.size()
  return math.max(state.size, 0)
end

-- Returns the live keys among the next `most`, the serial to go on from if there may be more, and the stamp.
function reads.keys(after, most)
  local page = call('ZRANGEBYSCORE', order, '(' .. after, '+inf', 'LIMIT', 0, most)
  local last = #page == tonumber(most) and call('ZSCORE', order, page[#page])
  local live = page
  if call('ZCOUNT', expiry, '-inf', now) > 0 then
    live = {}
    for _, key in ipairs(page) do
      if isLive(key) then live[#live + 1] = key end
    end
  end
  return { '[' .. table.concat(live, ',') .. ']', last, stamp() }
end

-- Erases the oldest entries but `key` until `bytes` fit under it. Returns false if one batch was not enough.
local function makeRoom(key, bytes, maxSize)
  local growth = bytes - call('HSTRLEN', values, key)
  for _ = 1, BATCH do
    if state.size + growth <= maxSize then return true end
    local oldest = call('ZRANGE', order, 0, 1)
    local other = oldest[1] == key and oldest[2] or oldest[1]
    if not other or other == key then return true end
    erase(other)
  end
  return false
end

-- Returns another namespace that has expired entries, if there is one, for the caller to purge.
function writes.set(key, value, expires, maxSize)
  shed(SHED_BY_A_WRITE)
  if maxSize ~= '' and not makeRoom(key, #value, tonumber(maxSize)) then return AGAIN end
  put(key, value, expires)
  for _, other in ipairs(call('ZRANGEBYSCORE', index, '-inf', now, 'LIMIT', 0, 2)) do
    if other ~= namespace then return other end
  end
  return false
end

function writes.delete(key)
  local value = valueOf(key)
  erase(key)
  return value
end

-- Purges one batch. Returns the number of entries, and whether there may be more.
function writes.purge()
  local count = shed(BATCH)
  return { count, count == BATCH }
end

-- A step is three arguments: its kind, a key and a value. Those of the kind 'held' say what a transaction read.
local function areHeld(steps)
  for at = 1, #steps, 3 do
    if steps[at] == 'held' and (valueOf(steps[at + 1]) or '') ~= steps[at + 2] then return false end
  end
  return true
end

local function apply(steps, expires)
  for at = 1, #steps, 3 do
    local kind, key, value = steps[at], steps[at + 1], steps[at + 2]
    if kind == 'set' then
      put(key, value, expires)
    elseif kind == 'delete' then
      erase(key)
    elseif kind == 'clear' then
      eraseAll()
    end
  end
end

local function isStamp(listed)
  return listed == '' or listed == stamp()
end

-- Whether all that a transaction read still holds. `listed` is the stamp of the keys that it listed, if it did.
function reads.check(listed, ...)
  return isStamp(listed) and areHeld({ ... }) and 1 or 0
end

function writes.commit(listed, expires, ...)
  if reads.check(listed, ...) == 0 then return 0 end
  apply({ ... }, expires)
  return 1
end
