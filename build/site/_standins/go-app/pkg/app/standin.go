//go:build js && wasm

package app

import (
	"errors"
	"reflect"
)

// These two map paths to go-app's resource server, which the site does not have.

func isRemoteLocation(string) bool     { return false }
func isStaticResourcePath(string) bool { return false }

var errNoCipher = errors.New("encrypted state is left out of this build")

func encrypt(string, []byte) ([]byte, error) { return nil, errNoCipher }
func decrypt(string, []byte) ([]byte, error) { return nil, errNoCipher }

// A router shows one component at every path.
type router struct{ component reflect.Type }

var routes router

// RouteWithRegexp sets the component of every path.
func RouteWithRegexp(pattern string, c Composer) {
	if pattern != ".*" {
		panic("routes other than .* are left out of this build")
	}
	routes.component = reflect.TypeOf(c).Elem()
}

func (r router) createComponent(string) (Composer, bool) {
	return reflect.New(r.component).Interface().(Composer), true
}
