-- Gives the caller a fresh lease on the first reply owed. A holder names the end of its lease and the
-- reply that it has sent, which is removed. Any other caller gets the lease only if the reply is due.
-- Returns the end of the lease and the reply, or nothing.
local outboxKey, dueKey, holderKey = unpack(KEYS)
local conversation, caller, leaseLife, leaseEnd, sentID = unpack(ARGV)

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
  redis.call('DEL', holderKey)
  return {}
end

local time, due = now(), tonumber(redis.call('ZSCORE', dueKey, conversation))
local entitled = due and (due == tonumber(leaseEnd) or (not leaseEnd and due <= time))
-- A caller whose answer was lost does not know the end of the lease that it holds.
if not entitled and redis.call('MGET', holderKey)[1] ~= caller then
  return {}
end
redis.call('ZADD', dueKey, time + leaseLife, conversation)
redis.call('SET', holderKey, caller, 'PX', leaseLife)
return {string.format('%d', time + leaseLife), first}
