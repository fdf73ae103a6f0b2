-- Turns a lease that is still held into a wait.
local dueKey, holderKey = unpack(KEYS)
local conversation, leaseEnd, delay = unpack(ARGV)

if tonumber(redis.call('ZSCORE', dueKey, conversation)) == tonumber(leaseEnd) then
  redis.call('ZADD', dueKey, now() + delay, conversation)
  redis.call('DEL', holderKey)
end
return 0
