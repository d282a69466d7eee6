// Demo builds the npm package, and opens a page on which <vedette-record> shows a record:
//
//	go run ./js/demo [FILE]
//
// Run it from the project's root. FILE holds your own records, in any form.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/exec"
	"runtime"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("demo: ")
	open := flag.Bool("open", true, "open the page in a browser")
	flag.Parse()
	log.Fatal(serve(cmp.Or(flag.Arg(0), "js/demo/record.txt"), *open))
}

func serve(recordFile string, open bool) error {
	const page = "js/demo/index.html"
	if _, err := os.Stat(page); err != nil {
		return fmt.Errorf("%w (run this from the project's root)", err)
	}
	records, err := os.ReadFile(recordFile)
	if err != nil {
		return err
	}
	fmt.Println("Building the engine…")
	if output, err := exec.Command("go", "generate", "./js").CombinedOutput(); err != nil {
		return fmt.Errorf("go generate ./js: %w\n%s", err, output)
	}

	http.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) { http.ServeFile(w, r, page) })
	http.HandleFunc("GET /record", func(w http.ResponseWriter, _ *http.Request) { w.Write(records) })
	http.Handle("GET /vedette/", http.StripPrefix("/vedette", http.FileServer(http.Dir("js"))))
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	address := "http://" + listener.Addr().String() + "/"
	fmt.Println("The record is at", address, "(Ctrl-C stops the server).")
	if open {
		opener(address).Start() // If this fails, the address has been printed.
	}
	return http.Serve(listener, nil)
}

// opener returns the system's command that opens an address in the user's browser.
func opener(address string) *exec.Cmd {
	switch runtime.GOOS {
	case "darwin":
		return exec.Command("open", address)
	case "windows":
		return exec.Command("rundll32", "url.dll,FileProtocolHandler", address)
	}
	return exec.Command("xdg-open", address)
}
