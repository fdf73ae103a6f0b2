package redistest

import (
	"strings"
	"testing"

	"github.com/redis/go-redis/v9"
)

// StartCluster runs a Cluster of three masters and returns its URL and nodes.
func StartCluster(t testing.TB) (url string, nodes []*Server) {
	t.Helper()
	for range 3 {
		nodes = append(nodes, Start(t, "cluster-enabled yes"))
	}
	formCluster(t, nodes)
	return nodes[0].URL() + "?addr=" + nodes[1].Addr + "&addr=" + nodes[2].Addr, nodes
}

func formCluster(t testing.TB, nodes []*Server) {
	t.Helper()
	const slots = 16384
	for i, node := range nodes {
		client := node.Client()
		must(t, client.ClusterAddSlotsRange(t.Context(), i*slots/len(nodes), (i+1)*slots/len(nodes)-1).Err())
		must(t, client.ClusterMeet(t.Context(), "127.0.0.1", portOf(nodes[0])).Err())
	}
	for _, node := range nodes {
		client := node.Client()
		Await(t, "the cluster to form", func() bool {
			return strings.Contains(client.ClusterInfo(t.Context()).Val(), "cluster_state:ok")
		})
	}
}

// StartSentinel runs a master, its replica and a Sentinel that is ready to fail
// over. The URL names the Sentinel.
func StartSentinel(t testing.TB) (url string, master, replica *Server) {
	t.Helper()
	master = Start(t, "repl-diskless-sync-delay 0")
	replica = Start(t, "replicaof 127.0.0.1 "+portOf(master))
	replicaClient := replica.Client()
	Await(t, "the replica to follow", func() bool {
		return strings.Contains(replicaClient.Info(t.Context(), "replication").Val(), "master_link_status:up")
	})
	sentinel := start(t, []string{"--sentinel"}, []string{
		"sentinel monitor main 127.0.0.1 " + portOf(master) + " 1",
		"sentinel down-after-milliseconds main 3000",
		"sentinel failover-timeout main 5000",
	})
	client := redis.NewSentinelClient(&redis.Options{Addr: sentinel.Addr})
	defer client.Close()
	Await(t, "the Sentinel to know the replica", func() bool {
		replicas := client.Replicas(t.Context(), "main").Val()
		return len(replicas) == 1 && replicas[0]["master-link-status"] == "ok"
	})
	return sentinel.URL() + "?master_name=main", master, replica
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
