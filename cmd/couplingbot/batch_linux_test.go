package main

import (
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// writeDrives writes a workbook of servo drives and pumps, no two of them alike.
func writeDrives(b *testing.B, path string, count int) {
	book := excelize.NewFile()
	err := book.SetSheetRow("Sheet1", "A1", &[]string{"Name", "Application", "Torque (Nm)", "Peak torque (Nm)", "Speed (rpm)", "Temperature (°C)",
		"Motor inertia (kgcm2)", "Load inertia (kgcm2)", "Motor shaft (mm)", "Load shaft (mm)"})
	shafts := []float64{19, 20, 22, 24, 25, 28, 32}
	for i := range count {
		row, torque := fmt.Sprint(i+2), 2+float64(i*37%1000)/25
		err = errors.Join(err, book.SetSheetRow("Sheet1", "A"+row, &[]string{"Drive " + fmt.Sprint(i+1), []string{"servo", "pump"}[i%2]}),
			book.SetSheetRow("Sheet1", "C"+row, &[]float64{torque, 2.5 * torque, float64(750 + 250*(i%10)), float64(20 + i%5*10), 4 * torque, 6 * torque, shafts[i%7], shafts[i/7%7]}))
	}
	if err = errors.Join(err, book.SaveAs(path)); err != nil {
		b.Fatal(err)
	}
}

// BenchmarkBatchFromXLSXToXLSX runs the real program on 100 and on 1000 drives in turn, and reports the medians.
// The peak memory is an upper bound, since Linux starts a child at the peak of its parent.
func BenchmarkBatchFromXLSXToXLSX(b *testing.B) {
	folder := b.TempDir()
	program := filepath.Join(folder, "couplingbot")
	if output, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, output)
	}
	counts := []int{100, 1000}
	var wall, cpu, peak [2][]float64
	for _, count := range counts {
		writeDrives(b, filepath.Join(folder, fmt.Sprint(count, ".xlsx")), count)
	}
	for b.Loop() {
		for i, count := range counts {
			command := exec.Command(program, "batch", "--out", filepath.Join(folder, "out.xlsx"), filepath.Join(folder, fmt.Sprint(count, ".xlsx")))
			start := time.Now()
			// Status 1 is a drive that nothing fits.
			if output, err := command.CombinedOutput(); err != nil && command.ProcessState.ExitCode() != exitFailure {
				b.Fatalf("%v: %s", err, output)
			}
			done := command.ProcessState
			usage, _ := done.SysUsage().(*syscall.Rusage)
			wall[i], cpu[i] = append(wall[i], time.Since(start).Seconds()), append(cpu[i], (done.UserTime()+done.SystemTime()).Seconds())
			peak[i] = append(peak[i], float64(usage.Maxrss)/1024)
		}
	}
	median := func(all []float64) float64 { return slices.Sorted(slices.Values(all))[len(all)/2] }
	b.ReportMetric(median(wall[1]), "s/1000")
	b.ReportMetric(median(cpu[1]), "cpu-s/1000")
	b.ReportMetric(median(peak[1]), "peak-MB/1000")
	b.ReportMetric(median(cpu[1])/median(cpu[0]), "cpu-1000/100")
	b.ReportMetric(0, "ns/op")
}
