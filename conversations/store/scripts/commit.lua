-- Returns the end of the lease granted, 0 for no lease, -1 for a duplicate, -2 for a conflict.
local stateKey, existedKey, seenKey, outboxKey, dueKey = unpack(KEYS)
local conversation, event, previous, state, stateLife, existedLife, seenLife, leaseLife = unpack(ARGV, 1, 8)
local firstReply = 9

if event ~= '' and redis.call('EXISTS', seenKey) == 1 then
  return -1
end
-- MGET, unlike GET, reads a key of the wrong type as missing.
if state ~= '' and (redis.call('MGET', stateKey)[1] or '') ~= previous then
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
if state ~= '' then
  redis.call('SET', stateKey, state, 'PX', stateLife)
  redis.call('SET', existedKey, '1', 'PX', existedLife)
end
if event ~= '' then
  redis.call('SET', seenKey, '1', 'PX', seenLife)
end
return leaseEnd
