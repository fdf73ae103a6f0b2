// Package metrics declares what the bot reports to Prometheus.
package metrics

import (
	"net/http"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

// Metrics are one bot's own; docs/operations.md lists their labels' values.
type Metrics struct {
	Requests, Rejected, Turns, Fetches, Disconnects *prometheus.CounterVec
	Deliveries, Fallbacks, Dropped                  *prometheus.CounterVec
	AckDelay, ReplyDelay                            prometheus.Histogram

	// Handler serves them, with the Go runtime's and the process's.
	Handler http.Handler
}

// New registers the metrics. backlog and longestWait are called at each scrape.
func New(version string, backlog, longestWait func() float64) *Metrics {
	const prefix = "couplingbot_"
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	add := promauto.With(registry)
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return add.NewCounterVec(prometheus.CounterOpts{Name: prefix + name, Help: help}, labels)
	}
	histogram := func(name, help string, buckets ...float64) prometheus.Histogram {
		return add.NewHistogram(prometheus.HistogramOpts{Name: prefix + name, Help: help, Buckets: buckets})
	}

	add.NewGauge(prometheus.GaugeOpts{
		Name: prefix + "build_info", Help: "Always 1, labelled with the version.", ConstLabels: prometheus.Labels{"version": version},
	}).Set(1)
	add.NewGaugeFunc(prometheus.GaugeOpts{
		Name: prefix + "conversations_owing", Help: "Conversations that owe a reply, over all replicas; NaN while the store is down.",
	}, backlog)
	add.NewGaugeFunc(prometheus.GaugeOpts{
		Name: prefix + "oldest_owed_reply_seconds", Help: "Age of the oldest reply that this replica is trying to send; 0 when there is none.",
	}, longestWait)
	return &Metrics{
		Requests:    counter("requests_total", "Requests from Slack.", "kind", "outcome"),
		Rejected:    counter("rejected_requests_total", "HTTP requests refused before they were read.", "reason"),
		Turns:       counter("turns_total", "Turns of the dialogue, by the status of their reply.", "status"),
		Fetches:     counter("fetches_total", "Attempts to fetch a file or a thread.", "kind", "outcome"),
		Disconnects: counter("socket_disconnects_total", "Socket Mode connections that ended or did not open.", "reason"),
		Deliveries:  counter("deliveries_total", "Attempts to send a reply, other than the dropped.", "outcome"),
		Fallbacks:   counter("fallbacks_total", "Replies sent another way after a refusal.", "way"),
		Dropped:     counter("dropped_replies_total", "Replies given up on.", "code"),
		AckDelay:    histogram("ack_seconds", "From a request to its acknowledgement.", .001, .005, .01, .025, .05, .1, .25, 1, 3),
		ReplyDelay:  histogram("reply_seconds", "From a turn to the delivery of its reply.", .05, .25, 1, 5, 20, 60, 600),
		Handler:     promhttp.HandlerFor(registry, promhttp.HandlerOpts{}),
	}
}
