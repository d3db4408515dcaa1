package main

import (
	"bytes"
	"fmt"
	"os"
	"runtime"
	"runtime/pprof"
)

// startProfiles begins the profiles that ELVISC_CPUPROFILE and ELVISC_MEMPROFILE
// name files for. The result writes them.
func startProfiles() (stop func()) {
	cpuPath, memoryPath := os.Getenv("ELVISC_CPUPROFILE"), os.Getenv("ELVISC_MEMPROFILE")
	complain := func(err error) {
		if err != nil {
			fmt.Fprintln(os.Stderr, "warning: no profile:", err)
		}
	}
	if memoryPath == "" {
		runtime.MemProfileRate = 0
	}
	var cpu, memory bytes.Buffer
	if cpuPath != "" {
		complain(pprof.StartCPUProfile(&cpu))
	}
	return func() {
		if cpuPath != "" {
			pprof.StopCPUProfile()
			complain(os.WriteFile(cpuPath, cpu.Bytes(), 0o666))
		}
		if memoryPath != "" {
			runtime.GC() // the profile is as of the last collection
			complain(pprof.Lookup("allocs").WriteTo(&memory, 0))
			complain(os.WriteFile(memoryPath, memory.Bytes(), 0o666))
		}
	}
}
