package main

import "runtime/debug"

// version is set with -ldflags "-X main.version=…" where the build cannot see git, as in the Dockerfile.
var version string

// currentVersion falls back on the tag or commit that the Go tool recorded.
func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
