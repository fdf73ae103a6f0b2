-- Leases the conversations that are due. Returns the end of the leases, then the conversations.
local dueKey = KEYS[1]
local leaseLife, limit = unpack(ARGV)

local time = now()
local claimed = redis.call('ZRANGEBYSCORE', dueKey, '-inf', time, 'LIMIT', 0, limit)
for _, conversation in ipairs(claimed) do
  redis.call('ZADD', dueKey, time + leaseLife, conversation)
end
return {string.format('%d', time + leaseLife), unpack(claimed)}
