// Release builds the archives of a release, with their checksums. From the
// project's root:
//
//	go run ./internal/release -version v1.0.0
//
// The same source, Go version and SOURCE_DATE_EPOCH give the same bytes.
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

func main() {
	log.SetFlags(0)
	version := flag.String("version", "", "the release's version, such as v1.0.0")
	folder := flag.String("o", "dist", "the folder for the archives")
	targets := flag.String("targets", "linux/amd64,linux/arm64,darwin/amd64,darwin/arm64,windows/amd64,windows/arm64", "the systems to build for")
	flag.Parse()
	if *version == "" || strings.ContainsAny(*version, ` /\`) {
		log.Fatal("release: give -version, such as v1.0.0")
	}
	if err := release(*version, *folder, strings.Split(*targets, ",")); err != nil {
		log.Fatal("release: ", err)
	}
}

func release(version, folder string, targets []string) error {
	shared, err := manual()
	if err != nil {
		return fmt.Errorf("%w (run this from the project's root)", err)
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, name := range targets {
		system, processor, _ := strings.Cut(name, "/")
		name, archive, err := target{system, processor}.archive(version, shared)
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(folder, name), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name)
		fmt.Println(filepath.Join(folder, name))
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums.Bytes(), 0o666)
}

// manual returns the files that every archive has.
func manual() (files []file, err error) {
	for _, top := range []string{"README.md", "LICENSE", "docs", "testdata/sample.txt"} {
		err := fs.WalkDir(os.DirFS("."), top, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(path)
			files = append(files, file{path, 0o644, data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

type target struct{ system, processor string }

// goCommand runs the go command for the target, and returns its output.
func (t target) goCommand(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "GOOS="+t.system, "GOARCH="+t.processor, "CGO_ENABLED=0"), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for %s/%s: %w", args[0], t.system, t.processor, err)
	}
	return strings.TrimSpace(string(out)), nil
}

const command = "./cmd/preview"

func (t target) archive(version string, shared []file) (name string, archive []byte, err error) {
	program, pack, extension := "preview", tarGzip, ".tar.gz"
	if t.system == "windows" {
		program, pack, extension = "preview.exe", zipped, ".zip"
	}
	binary, err := t.build(version)
	if err != nil {
		return "", nil, err
	}
	notices, err := t.notices()
	if err != nil {
		return "", nil, err
	}
	name = fmt.Sprintf("vedette-%s-%s-%s", version, t.system, t.processor)
	archive, err = pack(name, append([]file{{program, 0o755, binary}, {"THIRD-PARTY-NOTICES.txt", 0o644, notices}}, shared...), date())
	return name + extension, archive, err
}

func (t target) build(version string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "vedette-release")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	path := filepath.Join(scratch, "preview")
	if _, err := t.goCommand("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -X main.release="+version, "-o", path, command); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

func date() time.Time {
	if seconds, err := strconv.ParseInt(os.Getenv("SOURCE_DATE_EPOCH"), 10, 64); err == nil {
		return time.Unix(seconds, 0).UTC()
	}
	return time.Now().Truncate(time.Second)
}
