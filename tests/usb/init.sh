#!/busybox sh
# The guest's first process. It starts in the ramdisk, and goes on in Debian's unpacked packages.
set -e
# Those packages lack the plain commands, since a real system has them from its installer.
export PATH=/opt/busybox:/usr/bin:/usr/sbin:/bin:/sbin

if [ "$1" != debian ]; then
    /busybox mkdir -p /opt/busybox /proc /packages /changes /debian
    /busybox mount -t proc proc /proc
    /busybox --install -s /opt/busybox
    modprobe -a $(cat /modules)
    share="mount -t 9p -o trans=virtio,ro,cache=loose,msize=512000"
    $share packages /packages
    mount -t tmpfs tmpfs /changes
    mkdir /changes/files /changes/work
    mount -t overlay -o lowerdir=/packages,upperdir=/changes/files,workdir=/changes/work overlay /debian
    mkdir /debian/site
    $share site /debian/site
    cp -a /busybox /init /opt /debian
    exec switch_root /debian /init debian
fi

mount -t proc proc /proc
mount -t sysfs sysfs /sys
mount -t devtmpfs devtmpfs /dev
mkdir /dev/shm
mount -t tmpfs tmpfs /dev/shm
ip link set lo up

echo root:x:0:0::/root:/opt/busybox/sh >/etc/passwd
echo reader:x:1000:1000::/tmp:/opt/busybox/sh >>/etc/passwd
printf 'root:x:0:\nreader:x:1000:\n' >/etc/group

# This stands for systemd-logind, which gives such devices to whoever is at the machine.
mkdir -p /etc/udev/rules.d
echo 'TAG=="uaccess", OWNER="reader"' >/etc/udev/rules.d/73-seat-late.rules
# It would load drivers for all of QEMU's hardware.
ln -s /dev/null /etc/udev/rules.d/80-drivers.rules
/lib/systemd/systemd-udevd --daemon

printf '.wasm:application/wasm\n.js:text/javascript\n.svg:image/svg+xml\n' >/etc/httpd.conf
httpd -p 127.0.0.1:80 -h /site

# DevTools cannot work the chooser of devices, so a policy allows the board, whose vendor is 0x1209.
mkdir -p /etc/chromium/policies/managed
cat >/etc/chromium/policies/managed/board.json <<'END'
{ "WebUsbAllowDevicesForUrls": [{ "devices": [{ "vendor_id": 4617, "product_id": 1 }], "urls": ["http://127.0.0.1"] }] }
END

# guest.ts holds the other end of both ports. Chromium ends when the tests do, and the guest with it.
shell=$(echo /dev/vport*p1) devtools=$(echo /dev/vport*p2)
sh <>"$shell" >&0 2>&0 &
flags="--headless --remote-debugging-pipe --no-sandbox --no-first-run --password-store=basic --user-data-dir=/tmp/profile"
# The processor is slow. Chromium must not give up on its own processes, or spend time on what no test needs.
flags="$flags --ipc-connection-timeout=600 --disable-hang-monitor --js-flags=--liftoff-only"
flags="$flags --disable-background-timer-throttling --disable-renderer-backgrounding"
flags="$flags --disable-gpu --disable-software-rasterizer --disable-background-networking --disable-sync"
flags="$flags --disable-component-update --disable-extensions --disable-component-extensions-with-background-pages"
flags="$flags --disable-field-trial-config --disable-features=OptimizationHints,OptimizationGuideOnDeviceModel"
flags="$flags,MediaRouter,Translate,InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup"
su reader -c "exec /usr/lib/chromium/chromium $flags about:blank" 3<>"$devtools" 4>&3 || true
poweroff -f
