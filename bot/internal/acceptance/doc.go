// Package acceptance holds the tests and benchmarks that run the real binary,
// on real Redis and against the Slack test server, all on loopback.
package acceptance
