package store

import (
	"hash/crc32"
	"strconv"
)

// shardCount is part of the stored format: with another count, stored conversations are not found.
//
// A script may only touch keys of one Cluster slot, and a commit touches both a
// conversation's keys and the index of replies due. So there is one index for
// each shard, and the keys of a shard share its hash tag.
const shardCount = 16

// shard is the start of all keys of one shard, as in "couplingbot:{7}:".
type shard string

func newShards(prefix string) (shards [shardCount]shard) {
	for i := range shards {
		shards[i] = shard(prefix + "{" + strconv.Itoa(i) + "}:")
	}
	return shards
}

func shardNumber(name string) uint32 { return crc32.ChecksumIEEE([]byte(name)) % shardCount }

// The keys. docs/operations.md gives their types and contents.

func (s shard) state(conversation string) string   { return string(s) + "state:" + conversation }
func (s shard) existed(conversation string) string { return string(s) + "existed:" + conversation }
func (s shard) outbox(conversation string) string  { return string(s) + "outbox:" + conversation }
func (s shard) holder(conversation string) string  { return string(s) + "holder:" + conversation }
func (s shard) due() string                        { return string(s) + "due" }
func (s shard) recentOrder(user string) string     { return string(s) + "recent-order:" + user }
func (s shard) recentValues(user string) string    { return string(s) + "recent:" + user }

func (s shard) seen(conversation, event string) string {
	return string(s) + "seen:" + conversation + ":" + event
}
