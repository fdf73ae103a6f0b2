-- Removes the reply that was sent, if one is named, and renews the lease.
-- Returns the end of the lease and the next reply, or nothing.
local outboxKey, dueKey = unpack(KEYS)
local conversation, leaseEnd, leaseLife, sentID = unpack(ARGV)

local first = redis.pcall('LINDEX', outboxKey, 0)
if type(first) == 'table' then -- not a list: nothing in it can be sent
  redis.call('DEL', outboxKey)
  first = false
end
if first and sentID and string.sub(first, 1, #sentID) == sentID then
  redis.call('LTRIM', outboxKey, 1, -1)
  first = redis.call('LINDEX', outboxKey, 0)
end
if not first then
  redis.call('ZREM', dueKey, conversation)
  return {}
end
if tonumber(redis.call('ZSCORE', dueKey, conversation)) ~= tonumber(leaseEnd) then
  return {}
end
local renewed = now() + leaseLife
redis.call('ZADD', dueKey, renewed, conversation)
return {string.format('%d', renewed), first}
