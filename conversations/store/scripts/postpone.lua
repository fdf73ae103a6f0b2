-- Turns a lease that is still held into a wait.
local dueKey = KEYS[1]
local conversation, leaseEnd, delay = unpack(ARGV)

if tonumber(redis.call('ZSCORE', dueKey, conversation)) == tonumber(leaseEnd) then
  redis.call('ZADD', dueKey, now() + delay, conversation)
end
return 0
