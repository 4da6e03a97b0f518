% Names of software, standards and companies, and Unix commands that are no English words.
'Active Directory' < propn(software).
addgroup < propn(command).
adduser < propn(command).
'Adobe' < propn(org).
agetty < propn(command).
'Airbnb' < propn(org).
alsamixer < propn(command).
'Amazon' < propn(org).
'Amazon Web Services' < propn(software).
'AMD' < propn(org).
anacron < propn(command).
'Analytics' < propn(software).
'Android' < propn(software).
'Ansible' < propn(software).
'Apache' < propn(software).
apache < propn(command).
apache2 < propn(command).
'Apex' < propn(software).
'App Store' < propn(software) < gn(the('App Store'/m/s)).
'AppArmor' < propn(software).
apparmor < propn(command).
'AppExchange' < propn(software).
'Apple' < propn(org).
'Apple Music' < propn(software).
'Apple Pay' < propn(software).
'Apple Watch' < propn(device).
'APT' < propn(software).
apt < propn(command).
'apt-cache' < propn(command).
'apt-cdrom' < propn(command).
'apt-config' < propn(command).
'apt-file' < propn(command).
'apt-ftparchive' < propn(command).
'apt-get' < propn(command).
'apt-key' < propn(command).
'apt-listbugs' < propn(command).
'apt-listchanges' < propn(command).
'apt-mark' < propn(command).
aptitude < propn(command).
ar < propn(command).
arp < propn(command).
aspell < propn(command).
atd < propn(command).
atime < propn(command).
autoconf < propn(command).
automake < propn(command).
autoreconf < propn(command).
awk < propn(command).
'Azure' < propn(software).
'base-files' < propn(command).
base64 < propn(command).
basename < propn(command).
'Bash' < propn(software).
bash < propn(command).
bc < propn(command).
bind < propn(software).
binutils < propn(command).
blkid < propn(command).
'Bluetooth' < propn(software).
'BMW' < propn(org).
'Boeing' < propn(org).
'Bookworm' < propn(software).
bookworm < propn(software).
brctl < propn(command).
'Btrfs' < propn(software).
btrfs < propn(command).
'build-essential' < propn(command).
'Bullseye' < propn(software).
bullseye < propn(software).
bunzip2 < propn(command).
'Buster' < propn(software).
'BusyBox' < propn(software).
busybox < propn(command).
bzcat < propn(command).
bzip2 < propn(command).
cacti < propn(software).
'Canonical' < propn(org).
cat < propn(command).
cdebootstrap < propn(command).
'CentOS' < propn(software).
certbot < propn(command).
cfdisk < propn(command).
chage < propn(command).
'Chatter' < propn(software).
'Chatter Answers' < propn(software).
'Chatter Desktop' < propn(software).
chattr < propn(command).
chdir < propn(command).
checkinstall < propn(command).
chfn < propn(command).
chgrp < propn(command).
chkrootkit < propn(command).
chmod < propn(command).
chown < propn(command).
chpasswd < propn(command).
'Chrome' < propn(software).
'Chromium' < propn(software).
chromium < propn(command).
chroot < propn(command).
chsh < propn(command).
'Cisco' < propn(org).
cksum < propn(command).
'Cloud Flow Designer' < propn(software) < gn(the('Cloud-Flow-Designer'/m/none)).
cmake < propn(command).
cmp < propn(command).
'CNN' < propn(org).
'Commerce Cloud' < propn(software).
'Community Builder' < propn(software) < gn(the('Community-Generator'/m/none)).
'Community Cloud' < propn(software).
'Connect Offline' < propn(software).
'console-setup' < propn(command).
'Contact Manager' < propn(software).
contrib < propn(command).
coreutils < propn(command).
cp < propn(command).
cpio < propn(command).
cpp < propn(command).
cron < propn(command).
crond < propn(command).
crontab < propn(command).
cryptsetup < propn(command).
csh < propn(command).
csplit < propn(command).
ctags < propn(command).
ctime < propn(command).
'Ctrl' < propn(ui) < gn('Strg'/nt/none).
cupsd < propn(command).
cvs < propn(command).
'Cygwin' < propn(software).
'D-Bus' < propn(software).
'Data Loader' < propn(software).
dbus < propn(command).
dch < propn(command).
dd < propn(command).
debconf < propn(command).
debhelper < propn(command).
'Debian' < propn(software).
'Debian Free Software Guidelines' < propn(text) < gn(the('Debian-Richtlinien für Freie Software'/pl)).
'Debian GNU/Linux' < propn(software).
'Debian Policy' < propn(text) < gn(the('Debian-Richtlinie'/f/none)).
'Debian Project' < propn(org) < gn(the('Debian-Projekt'/nt/none)).
'Debian Reference' < propn(text) < gn(the('Debian-Referenz'/f/none)).
debootstrap < propn(command).
deborphan < propn(command).
debsign < propn(command).
debsums < propn(command).
debuild < propn(command).
delgroup < propn(command).
'Dell' < propn(org).
deluser < propn(command).
depmod < propn(command).
'Developer Edition' < propn(software).
'Developer Editions' < propn(software) < gn('Developer Edition'/f/none).
devscripts < propn(command).
df < propn(command).
dhclient < propn(command).
dhcpd < propn(command).
'DHL' < propn(org).
diff3 < propn(command).
diffutils < propn(command).
dirname < propn(command).
'Disney' < propn(org).
'Django' < propn(software).
'dm-crypt' < propn(command).
dmesg < propn(command).
dmidecode < propn(command).
dmsetup < propn(command).
dnf < propn(command).
dnsmasq < propn(command).
'DocBook' < propn(software).
'Docker' < propn(software).
'Domain Name System' < propn(software) < gn(the('Domain Name System'/nt/none)).
'Dovecot' < propn(software).
dpkg < propn(command).
'dpkg-buildpackage' < propn(command).
'dpkg-deb' < propn(command).
'dpkg-dev' < propn(command).
'dpkg-divert' < propn(command).
'dpkg-query' < propn(command).
'dpkg-reconfigure' < propn(command).
'dpkg-source' < propn(command).
'dpkg-split' < propn(command).
'dpkg-statoverride' < propn(command).
'dpkg-trigger' < propn(command).
dput < propn(command).
'Dropbox' < propn(software).
'Drupal' < propn(software).
dselect < propn(command).
du < propn(command).
dumpe2fs < propn(command).
'Dynamic Host Configuration Protocol' < propn(software) < gn(the('Dynamic Host Configuration Protocol'/nt/none)).
e2fsck < propn(command).
'eBay' < propn(org).
edquota < propn(command).
efibootmgr < propn(command).
egrep < propn(command).
'Einstein Analytics' < propn(software).
'Einstein Discovery' < propn(software).
'Emacs' < propn(software).
emacs < propn(command).
'Email-to-Case' < propn(software) < gn('E-Mail-Vorgangserfassung'/f/none).
'Enterprise' < propn(software).
'Enterprise Edition' < propn(software).
'Enterprise Editions' < propn(software) < gn('Enterprise Edition'/f/none).
env < propn(command).
'Essentials' < propn(software).
'Essentials Edition' < propn(software).
etckeeper < propn(command).
ethtool < propn(command).
'Exchange' < propn(software).
execve < propn(command).
'Exim' < propn(software).
exim < propn(command).
exim4 < propn(command).
'Experimental' < propn(software).
exportfs < propn(command).
ext2 < propn(command).
ext3 < propn(command).
ext4 < propn(command).
'Extensible Markup Language' < propn(language) < gn(the('Extensible Markup Language'/f/none)).
'Facebook' < propn(org).
fail2ban < propn(command).
fakeroot < propn(command).
fallocate < propn(command).
fcntl < propn(command).
fdatasync < propn(command).
fdisk < propn(command).
'FedEx' < propn(org).
'Fedora' < propn(software).
fetchmail < propn(command).
ffmpeg < propn(command).
fgets < propn(command).
fgrep < propn(command).
'Field Service Lightning' < propn(software).
'File Transfer Protocol' < propn(software) < gn(the('File Transfer Protocol'/nt/none)).
'Filesystem Hierarchy Standard' < propn(text) < gn(the('Filesystem Hierarchy Standard'/m/none)).
'Financial Services Cloud' < propn(software).
findmnt < propn(command).
findutils < propn(command).
'Firefox' < propn(software).
firefox < propn(command).
firejail < propn(command).
fixfiles < propn(command).
fmt < propn(command).
fontconfig < propn(command).
'FreeBSD' < propn(software).
'from Setup' < adv(place) < gadv('unter „Setup“').
fsck < propn(command).
fstab < propn(command).
fstat < propn(command).
fstrim < propn(command).
fsync < propn(command).
'GCC' < propn(software).
gcc < propn(command).
'GDB' < propn(software).
gdb < propn(command).
gdisk < propn(command).
gdm < propn(command).
gdm3 < propn(command).
gedit < propn(command).
'Gentoo' < propn(software).
getent < propn(command).
getfacl < propn(command).
getopt < propn(command).
gettext < propn(command).
getty < propn(command).
'Ghostscript' < propn(software).
'GIMP' < propn(software).
gimp < propn(command).
'Git' < propn(software).
git < propn(command).
'GitHub' < propn(software).
'GitLab' < propn(software).
glibc < propn(command).
'Gmail' < propn(software).
'GNOME' < propn(software).
gnome < propn(command).
'GNU' < propn(software).
'GNU Project' < propn(org) < gn(the('GNU-Projekt'/nt/none)).
'GNU/Linux' < propn(software).
'GnuPG' < propn(software).
gnupg < propn(command).
'Google' < propn(org).
'Google Analytics' < propn(software).
'Google Apps' < propn(software).
'Google Chrome' < propn(software).
'Google Docs' < propn(software).
'Google Drive' < propn(software).
'Google Maps' < propn(software).
'Google Play' < propn(software).
'Google Play Store' < propn(software) < gn(the('Google Play Store'/m/s)).
gparted < propn(command).
gpasswd < propn(command).
gpg < propn(command).
'gpg-agent' < propn(command).
gpgv < propn(command).
grep < propn(command).
groff < propn(command).
'Group Edition' < propn(software).
'Group Editions' < propn(software) < gn('Group Edition'/f/none).
groupadd < propn(command).
groupdel < propn(command).
groupmod < propn(command).
'GRUB' < propn(software).
grub < propn(command).
'grub-install' < propn(command).
'grub-mkconfig' < propn(command).
'GTK' < propn(software).
gunzip < propn(command).
gzip < propn(command).
hdparm < propn(command).
'Health Cloud' < propn(software).
'Heroku' < propn(software).
hexdump < propn(command).
hostnamectl < propn(command).
'HP' < propn(org).
htop < propn(command).
htpasswd < propn(command).
'Huawei' < propn(org).
'Hurd' < propn(software).
hwclock < propn(command).
'Hypertext Transfer Protocol' < propn(software) < gn(the('Hypertext Transfer Protocol'/nt/none)).
'IBM' < propn(org).
iconv < propn(command).
ifconfig < propn(command).
ifdown < propn(command).
ifup < propn(command).
ifupdown < propn(command).
'in Setup' < adv(place) < gadv('unter „Setup“').
inetd < propn(command).
init < propn(command).
initramfs < propn(command).
'initramfs-tools' < propn(command).
initrd < propn(command).
'Inkscape' < propn(software).
inotify < propn(command).
insmod < propn(command).
'Instagram' < propn(org).
'Intel' < propn(org).
'Internet Engineering Task Force' < propn(org) < gn(the('Internet Engineering Task Force'/f/none)).
'Internet Explorer' < propn(software).
'Internet Printing Protocol' < propn(software) < gn(the('Internet Printing Protocol'/nt/none)).
ioctl < propn(command).
'iOS' < propn(software).
iostat < propn(command).
ip6tables < propn(command).
iproute2 < propn(command).
iptables < propn(command).
ispell < propn(command).
'iTunes' < propn(software).
iwconfig < propn(command).
'Java' < propn(software).
'JavaScript' < propn(software).
'Jenkins' < propn(software).
'Jessie' < propn(software).
'Jira' < propn(software).
journalctl < propn(command).
jq < propn(command).
'KDE' < propn(software).
'Kerberos' < propn(software).
'kernel-package' < propn(command).
'keyboard-configuration' < propn(command).
killall < propn(command).
klogd < propn(command).
kmod < propn(command).
ksh < propn(command).
kubectl < propn(command).
'Kubernetes' < propn(software).
'KVM' < propn(software).
'LaTeX' < propn(software).
ld < propn(command).
ldapadd < propn(command).
ldapsearch < propn(command).
ldconfig < propn(command).
ldd < propn(command).
'Lenovo' < propn(org).
libc < propn(command).
libc6 < propn(command).
'LibreOffice' < propn(software).
libtool < propn(command).
libvirt < propn(command).
libvirtd < propn(command).
lightdm < propn(command).
'Lightning' < propn(software).
'Lightning App Builder' < propn(software) < gn(the('Lightning-Anwendungsgenerator'/m/none)).
'Lightning Experience' < propn(software).
'Lightning for Gmail' < propn(software).
'Lightning for Outlook' < propn(software).
'Lightning Knowledge' < propn(software).
'Lightning Platform' < propn(software) < gn('Lightning-Plattform'/f/none).
'Lightning Sync' < propn(software).
'Lightweight Directory Access Protocol' < propn(software) < gn(the('Lightweight Directory Access Protocol'/nt/none)).
'LILO' < propn(software).
'LinkedIn' < propn(org).
'lint' < propn(command).
lintian < propn(command).
'Linux' < propn(software).
'Live Agent' < propn(software).
ln < propn(command).
localectl < propn(command).
localhost < propn(network).
logcheck < propn(command).
'Logical Volume Manager' < propn(software) < gn(the('Logical Volume Manager'/m/none)).
loginctl < propn(command).
logrotate < propn(command).
'Long Term Support' < propn(abstract).
losetup < propn(command).
'Lotus Notes' < propn(software).
lpadmin < propn(command).
lpd < propn(command).
lpq < propn(command).
lpr < propn(command).
ls < propn(command).
lsattr < propn(command).
lsblk < propn(command).
lscpu < propn(command).
lseek < propn(command).
lshw < propn(command).
lsmod < propn(command).
lsof < propn(command).
lspci < propn(command).
lstat < propn(command).
lsusb < propn(command).
lvcreate < propn(command).
lvdisplay < propn(command).
lvextend < propn(command).
'LVM' < propn(software).
lvm2 < propn(command).
lvresize < propn(command).
'LXC' < propn(software).
'LXDE' < propn(software).
lzma < propn(command).
m4 < propn(command).
'Mac OS' < propn(software).
'Mac OS X' < propn(software).
'macOS' < propn(software).
maildir < propn(command).
maildrop < propn(command).
mailname < propn(command).
mailx < propn(command).
make < propn(command).
malloc < propn(command).
'MariaDB' < propn(software).
'Marketing Cloud' < propn(software).
'Mastercard' < propn(org).
mawk < propn(command).
mbox < propn(command).
mc < propn(command).
md5sum < propn(command).
mdadm < propn(command).
'Microsoft' < propn(org).
'Microsoft Edge' < propn(software).
'Microsoft Excel' < propn(software).
'Microsoft Exchange' < propn(software).
'Microsoft Office' < propn(software).
'Microsoft Outlook' < propn(software).
'Microsoft Windows' < propn(software).
'Microsoft Word' < propn(software).
'Midnight Commander' < propn(software) < gn(the('Midnight Commander'/m/none)).
mkdir < propn(command).
mke2fs < propn(command).
mkfifo < propn(command).
mkfs < propn(command).
mkinitramfs < propn(command).
mkisofs < propn(command).
mknod < propn(command).
mkswap < propn(command).
mktemp < propn(command).
mmap < propn(command).
modinfo < propn(command).
modprobe < propn(command).
'module-assistant' < propn(command).
'MongoDB' < propn(software).
'Mozilla' < propn(org).
'Mozilla Firefox' < propn(software).
'MS-DOS' < propn(software).
msgfmt < propn(command).
msgmerge < propn(command).
mtime < propn(command).
'Multipurpose Internet Mail Extensions' < propn(software).
'Munin' < propn(software).
munin < propn(command).
mutt < propn(command).
mv < propn(command).
'MySQL' < propn(software).
mysql < propn(command).
mysqld < propn(command).
'Nagios' < propn(software).
nagios < propn(command).
nano < propn(command).
nc < propn(command).
'net-tools' < propn(command).
'NetBSD' < propn(software).
netcat < propn(command).
netfilter < propn(command).
'Netflix' < propn(org).
netstat < propn(command).
'Network File System' < propn(software) < gn(the('Network File System'/nt/none)).
'Network Manager' < propn(software).
'Network Time Protocol' < propn(software) < gn(the('Network Time Protocol'/nt/none)).
'network-manager' < propn(command).
'NetworkManager' < propn(software).
newgrp < propn(command).
nft < propn(command).
nftables < propn(command).
'Nginx' < propn(software).
nginx < propn(command).
nice < propn(command).
'Nintendo' < propn(org).
nl < propn(command).
nm < propn(command).
nmap < propn(command).
nmcli < propn(command).
noatime < propn(command).
'Node.js' < propn(software).
nodev < propn(command).
noexec < propn(command).
nohup < propn(command).
'Nokia' < propn(org).
nosuid < propn(command).
npm < propn(command).
nproc < propn(command).
nroff < propn(command).
nslookup < propn(command).
ntpd < propn(command).
ntpdate < propn(command).
numfmt < propn(command).
'Nvidia' < propn(org).
'OAuth' < propn(software).
objcopy < propn(command).
objdump < propn(command).
od < propn(command).
'Oldstable' < propn(software).
oldstable < propn(software).
'Omni-Channel' < propn(software).
'OneDrive' < propn(software).
'OpenBSD' < propn(software).
opendir < propn(command).
'OpenGL' < propn(software).
'OpenID Connect' < propn(software).
'OpenLDAP' < propn(software).
'OpenOffice' < propn(software).
'OpenPGP' < propn(software).
'OpenSSH' < propn(software).
openssh < propn(command).
'openssh-client' < propn(command).
'openssh-server' < propn(command).
'OpenSSL' < propn(software).
openssl < propn(command).
'OpenVPN' < propn(software).
openvpn < propn(command).
'Oracle' < propn(org).
'Outlook' < propn(software).
'Pardot' < propn(software).
passwd < propn(command).
'PayPal' < propn(org).
pbuilder < propn(command).
'Performance' < propn(software).
'Performance Edition' < propn(software).
'Performance Editions' < propn(software) < gn('Performance Edition'/f/none).
'Perl' < propn(software).
perl < propn(command).
'Personal Edition' < propn(software).
'Pfizer' < propn(org).
pgrep < propn(command).
'Photoshop' < propn(software).
'PHP' < propn(software).
pidof < propn(command).
pkexec < propn(command).
'pkg-config' < propn(command).
pkill < propn(command).
'Play Store' < propn(software) < gn(the('Play Store'/m/s)).
'Pluggable Authentication Modules' < propn(software).
pmount < propn(command).
podman < propn(command).
policykit < propn(command).
polkit < propn(command).
popcon < propn(command).
'popularity-contest' < propn(command).
'Portable Document Format' < propn(software) < gn(the('Portable Document Format'/nt/none)).
portmap < propn(command).
'POSIX' < propn(software).
postconf < propn(command).
'Postfix' < propn(software).
postfix < propn(command).
'PostgreSQL' < propn(software).
postinst < propn(command).
postmap < propn(command).
postrm < propn(command).
'PostScript' < propn(software).
poweroff < propn(command).
'PowerPoint' < propn(software).
'PowerShell' < propn(software).
pppd < propn(command).
preinst < propn(command).
prerm < propn(command).
printenv < propn(command).
printf < propn(command).
'Process Builder' < propn(software) < gn(the(prozessgenerator/m/none)).
procfs < propn(command).
procmail < propn(command).
procps < propn(command).
'Professional' < propn(software).
'Professional Edition' < propn(software).
'Professional Editions' < propn(software) < gn('Professional Edition'/f/none).
ps < propn(command).
psql < propn(command).
pstree < propn(command).
pvcreate < propn(command).
pvdisplay < propn(command).
pwd < propn(command).
'Python' < propn(software).
python < propn(command).
python3 < propn(command).
'QEMU' < propn(software).
qemu < propn(command).
'qemu-img' < propn(command).
'Qt' < propn(software).
quilt < propn(command).
'Quip' < propn(software).
readdir < propn(command).
readelf < propn(command).
readline < propn(command).
readlink < propn(command).
realpath < propn(command).
'Red Hat' < propn(org).
'Reddit' < propn(org).
'Redis' < propn(software).
renice < propn(command).
reportbug < propn(command).
reprepro < propn(command).
resize2fs < propn(command).
resolvconf < propn(command).
restorecon < propn(command).
'Reuters' < propn(org).
rgrep < propn(command).
rlogin < propn(command).
rm < propn(command).
rmdir < propn(command).
rmmod < propn(command).
rpcbind < propn(command).
rpm < propn(command).
rsh < propn(command).
rsync < propn(command).
rsyslog < propn(command).
rsyslogd < propn(command).
runuser < propn(command).
'Safari' < propn(software).
'Sales Analytics' < propn(software).
'Sales Cloud' < propn(software).
'Sales Cloud Einstein' < propn(software).
'Salesforce' < propn(software).
'Salesforce Authenticator' < propn(software).
'Salesforce Classic' < propn(software).
'Salesforce Connect' < propn(software).
'Salesforce Console' < propn(software).
'Salesforce CPQ' < propn(software).
'Salesforce CRM Content' < propn(software).
'Salesforce Files' < propn(software).
'Salesforce for Android' < propn(software).
'Salesforce for iOS' < propn(software).
'Salesforce for Outlook' < propn(software).
'Salesforce Knowledge' < propn(software).
'Salesforce Mobile Classic' < propn(software).
'Salesforce to Salesforce' < propn(software) < gn('Salesforce-zu-Salesforce'/nt/none).
'Samba' < propn(software).
samba < propn(command).
'Samsung' < propn(org).
sbuild < propn(command).
schroot < propn(command).
scp < propn(command).
screen < propn(command).
sdiff < propn(command).
'Secure Shell' < propn(software).
'Secure Sockets Layer' < propn(software).
sed < propn(command).
'SELinux' < propn(software).
semanage < propn(command).
semodule < propn(command).
'Sendmail' < propn(software).
sendmail < propn(command).
seq < propn(command).
'Server Message Block' < propn(software).
'Service Analytics' < propn(software).
'Service Cloud' < propn(software).
setarch < propn(command).
setenv < propn(command).
setfacl < propn(command).
setgid < propn(command).
setquota < propn(command).
setsid < propn(command).
setuid < propn(command).
sfdisk < propn(command).
sftp < propn(command).
sh < propn(command).
sha1sum < propn(command).
sha256sum < propn(command).
sha512sum < propn(command).
'SharePoint' < propn(software).
shopt < propn(command).
shuf < propn(command).
'Sid' < propn(software).
sid < propn(software).
'Siemens' < propn(org).
'Simple Mail Transfer Protocol' < propn(software) < gn(the('Simple Mail Transfer Protocol'/nt/none)).
'Simple Network Management Protocol' < propn(software) < gn(the('Simple Network Management Protocol'/nt/none)).
'Skype' < propn(software).
slapd < propn(command).
smartctl < propn(command).
smartd < propn(command).
smbclient < propn(command).
smbd < propn(command).
smbpasswd < propn(command).
'Snap-ins Chat' < propn(software).
'Solaris' < propn(software).
'Sony' < propn(org).
sort < propn(command).
spamassassin < propn(software).
'Spotify' < propn(org).
'SQLite' < propn(software).
squid < propn(command).
ssh < propn(command).
'ssh-add' < propn(command).
'ssh-agent' < propn(command).
'ssh-copy-id' < propn(command).
'ssh-keygen' < propn(command).
sshd < propn(command).
sshfs < propn(command).
'Stable' < propn(software).
startx < propn(command).
stdbuf < propn(command).
strace < propn(command).
'Stretch' < propn(software).
stty < propn(command).
su < propn(command).
sudo < propn(command).
sudoers < propn(command).
'Sun' < propn(org).
'SUSE' < propn(org).
svn < propn(command).
swapoff < propn(command).
swapon < propn(command).
synaptic < propn(command).
sysctl < propn(command).
sysfs < propn(command).
syslinux < propn(command).
syslog < propn(command).
syslogd < propn(command).
systemctl < propn(command).
systemd < propn(command).
'systemd-networkd' < propn(command).
'systemd-resolved' < propn(command).
sysvinit < propn(command).
tac < propn(command).
tasksel < propn(command).
tcpdump < propn(command).
tcsh < propn(command).
tee < propn(command).
telinit < propn(command).
telnet < propn(command).
terminfo < propn(command).
'Tesla' < propn(org).
'Testing' < propn(software).
'TeX' < propn(software).
tftp < propn(command).
'Thunderbird' < propn(software).
thunderbird < propn(command).
'TikTok' < propn(org).
timedatectl < propn(command).
tmpfs < propn(command).
tmux < propn(command).
top < propn(command).
'Toyota' < propn(org).
tput < propn(command).
tr < propn(command).
traceroute < propn(command).
'Trailhead' < propn(software).
'Transmission Control Protocol' < propn(software) < gn(the('Transmission Control Protocol'/nt/none)).
'Transport Layer Security' < propn(software).
tripwire < propn(command).
'Trixie' < propn(software).
trixie < propn(software).
troff < propn(command).
tsort < propn(command).
tun < propn(command).
tune2fs < propn(command).
'Twitter' < propn(org).
tzdata < propn(command).
'Uber' < propn(org).
'Ubuntu' < propn(software).
udeb < propn(command).
udev < propn(command).
udevadm < propn(command).
udevd < propn(command).
ufw < propn(command).
ulimit < propn(command).
umask < propn(command).
umount < propn(command).
uname < propn(command).
'unattended-upgrades' < propn(command).
'Unicode' < propn(software).
uniq < propn(command).
'Unix' < propn(software).
'Unlimited' < propn(software).
'Unlimited Edition' < propn(software).
'Unlimited Editions' < propn(software) < gn('Unlimited Edition'/f/none).
'Unstable' < propn(software).
unxz < propn(command).
'update-alternatives' < propn(command).
'update-grub' < propn(command).
'update-initramfs' < propn(command).
'update-rc.d' < propn(command).
uscan < propn(command).
'User Datagram Protocol' < propn(software) < gn(the('User Datagram Protocol'/nt/none)).
useradd < propn(command).
userdel < propn(command).
usermod < propn(command).
'util-linux' < propn(command).
valgrind < propn(command).
vgcreate < propn(command).
vgdisplay < propn(command).
vgextend < propn(command).
vi < propn(command).
'Vim' < propn(software).
vim < propn(command).
vipw < propn(command).
virsh < propn(command).
'virt-install' < propn(command).
'virt-manager' < propn(command).
'VirtualBox' < propn(software).
'Visual Studio' < propn(software).
'Visualforce' < propn(software).
visudo < propn(command).
vmstat < propn(command).
'VMware' < propn(org).
'Volkswagen' < propn(org).
waitpid < propn(command).
'Walmart' < propn(org).
'Wayland' < propn(software).
wayland < propn(command).
wc < propn(command).
'Web-to-Case' < propn(software) < gn('Online-Vorgangserfassung'/f/none).
'Web-to-Lead' < propn(software) < gn('Online-Leaderfassung'/f/none).
wget < propn(command).
whatis < propn(command).
'WhatsApp' < propn(software).
'Wheezy' < propn(software).
whereis < propn(command).
whoami < propn(command).
whois < propn(command).
'Wikipedia' < propn(software).
'Windows' < propn(software).
'Wireshark' < propn(software).
wireshark < propn(command).
wodim < propn(command).
'WordPress' < propn(software).
'X Window System' < propn(software) < gn(the('X-Window-System'/nt/none)).
'X11' < propn(software).
xargs < propn(command).
xattr < propn(command).
xauth < propn(command).
'Xcode' < propn(software).
xdm < propn(command).
'Xen' < propn(software).
'Xfce' < propn(software).
xgettext < propn(command).
xhost < propn(command).
xinetd < propn(command).
xinit < propn(command).
xmllint < propn(command).
'Xorg' < propn(software).
xrandr < propn(command).
xsltproc < propn(command).
xterm < propn(command).
xz < propn(command).
yacc < propn(command).
'Yahoo' < propn(org).
yelp < propn(software).
'YouTube' < propn(org).
zcat < propn(command).
zgrep < propn(command).
zsh < propn(command).
zstd < propn(command).
zypper < propn(command).
