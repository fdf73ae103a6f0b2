-- Returns the end of the lease granted, 0 for no lease, -1 for a duplicate, -2 for a conflict.
local stateKey, existedKey, seenKey, outboxKey, dueKey, holderKey = unpack(KEYS)
local conversation, caller, event, previous, state, stateLife, existedLife, seenLife, leaseLife = unpack(ARGV, 1, 9)
local firstReply = 10

-- MGET, unlike GET, reads a key of the wrong type as missing.
local stored, seenBy, holder = unpack(redis.call('MGET', stateKey, seenKey, holderKey))
-- The client sends a script again when its answer is lost. It then finds its own name, and gets that answer.
if holder == caller then
  return tonumber(redis.call('ZSCORE', dueKey, conversation)) or 0
end
if event ~= '' and seenBy then
  return seenBy == caller and 0 or -1
end
if state ~= '' and (stored or '') ~= previous then
  return -2
end

-- A script that fails is not rolled back, so the writes that can fail come first.
local leaseEnd = 0
if #ARGV >= firstReply then
  local wanted = now() + leaseLife
  if redis.call('ZADD', dueKey, 'NX', wanted, conversation) == 1 then
    leaseEnd = wanted
  end
  local length = redis.pcall('RPUSH', outboxKey, unpack(ARGV, firstReply))
  if type(length) == 'table' then -- not a list: nothing in it can be sent
    redis.call('DEL', outboxKey)
    length = redis.call('RPUSH', outboxKey, unpack(ARGV, firstReply))
  end
  if length > #ARGV - firstReply + 1 then
    leaseEnd = 0 -- older replies go first
  end
end
if leaseEnd ~= 0 then
  redis.call('SET', holderKey, caller, 'PX', leaseLife)
end
if state ~= '' then
  redis.call('SET', stateKey, state, 'PX', stateLife)
  redis.call('SET', existedKey, '1', 'PX', existedLife)
end
if event ~= '' then
  redis.call('SET', seenKey, caller, 'PX', seenLife)
end
return leaseEnd
