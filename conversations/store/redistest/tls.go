package redistest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"math/big"
	"net"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"testing"
	"time"
)

// StartTLS runs a server that takes only TLS and the password.
// It returns the server and the file of its self-signed certificate.
func StartTLS(t testing.TB, password string) (server *Server, certificateFile string) {
	t.Helper()
	config, certificateFile := certify(t, "127.0.0.1")
	return Start(t, append(config, "requirepass "+strconv.Quote(password))...), certificateFile
}

// StartTLSPair runs two servers, and returns their URL and the certificates to trust. With sentinel they are
// a Sentinel and its master, and otherwise a Cluster. The first is "localhost" in the URL and in its certificate.
// The second is announced as 127.0.0.1, and its certificate names secondHost.
func StartTLSPair(t testing.TB, sentinel bool, secondHost string) (url string, authorities *x509.CertPool) {
	t.Helper()
	firstConfig, firstFile := certify(t, "localhost")
	secondConfig, secondFile := certify(t, secondHost)
	var both []byte
	for _, file := range []string{firstFile, secondFile} {
		certificate, err := os.ReadFile(file)
		must(t, err)
		both = append(both, certificate...)
	}
	authorities = x509.NewCertPool()
	authorities.AppendCertsFromPEM(both)
	bothFile := filepath.Join(t.TempDir(), "authorities.pem")
	must(t, os.WriteFile(bothFile, both, 0o600))
	common := []string{"tls-ca-cert-file " + strconv.Quote(bothFile), "tls-replication yes", "tls-cluster yes"}

	if sentinel {
		master := Start(t, slices.Concat(secondConfig, common)...)
		first := start(t, []string{"--sentinel"}, slices.Concat(firstConfig, common, []string{"sentinel monitor main 127.0.0.1 " + portOf(master) + " 1"}))
		return "rediss://localhost:" + portOf(first) + "?master_name=main", authorities
	}
	common = append(common, "cluster-enabled yes")
	nodes := []*Server{Start(t, slices.Concat(firstConfig, common)...), Start(t, slices.Concat(secondConfig, common)...)}
	nodes[0].tls = &tls.Config{RootCAs: authorities, ServerName: "localhost"}
	nodes[1].tls = &tls.Config{RootCAs: authorities, ServerName: secondHost}
	formCluster(t, nodes)
	return "rediss://localhost:" + portOf(nodes[0]), authorities
}

// certify makes a self-signed certificate for one host, and the lines of redis.conf for a server that takes only TLS with it.
func certify(t testing.TB, host string) (config []string, certificateFile string) {
	t.Helper()
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(t, err)
	template := &x509.Certificate{SerialNumber: big.NewInt(1), Subject: pkix.Name{CommonName: rand.Text()}, NotAfter: time.Now().Add(24 * time.Hour)}
	if address := net.ParseIP(host); address != nil {
		template.IPAddresses = []net.IP{address}
	} else {
		template.DNSNames = []string{host}
	}
	certificate, err := x509.CreateCertificate(rand.Reader, template, template, &key.PublicKey, key)
	must(t, err)
	keyBytes, err := x509.MarshalPKCS8PrivateKey(key)
	must(t, err)

	dir := t.TempDir()
	certificateFile, keyFile := filepath.Join(dir, "certificate.pem"), filepath.Join(dir, "key.pem")
	must(t, os.WriteFile(certificateFile, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate}), 0o600))
	must(t, os.WriteFile(keyFile, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: keyBytes}), 0o600))
	return []string{
		"port 0", "tls-port PORT", "tls-auth-clients no", "tls-cert-file " + strconv.Quote(certificateFile), "tls-key-file " + strconv.Quote(keyFile),
	}, certificateFile
}
