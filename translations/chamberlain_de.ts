<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en_US">
<context>
    <name>AlarmViews</name>
    <message>
        <source>+%1 more</source>
        <translation>+%1 weitere</translation>
    </message>
    <message>
        <source>%1 to acknowledge</source>
        <translation>%1 zu quittieren</translation>
    </message>
    <message>
        <source>%1 shelved</source>
        <translation>%1 zurückgestellt</translation>
    </message>
</context>
<context>
    <name>Backup</name>
    <message>
        <source>%1 is a folder. Name a file in it.</source>
        <translation>%1 ist ein Ordner. Geben Sie eine Datei darin an.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>%1 lässt sich nicht schreiben: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>%1 cannot be written: you may not write to its folder.</source>
        <translation>%1 kann nicht geschrieben werden: Sie dürfen nicht in den Ordner schreiben.</translation>
    </message>
    <message>
        <source>%1 exists already. Name a new file.</source>
        <translation>%1 gibt es schon. Geben Sie eine neue Datei an.</translation>
    </message>
    <message>
        <source>%1 needs %2, and its disk has no room for that.</source>
        <translation>%1 braucht %2, und dafür ist auf dem Datenträger kein Platz.</translation>
    </message>
    <message>
        <source>%1 was not written: %2.</source>
        <translation>%1 wurde nicht geschrieben: %2.</translation>
    </message>
    <message>
        <source>%1 could not be completed. Check its disk and its name.</source>
        <translation>%1 konnte nicht abgeschlossen werden. Prüfen Sie den Datenträger und den Namen.</translation>
    </message>
    <message>
        <source>%1 cannot be moved: you may not write it, or it is being archived already.</source>
        <translation>%1 kann nicht verschoben werden: Sie dürfen die Datei nicht schreiben, oder sie wird schon archiviert.</translation>
    </message>
    <message>
        <source>%1 cannot be moved to %2: %3.</source>
        <translation>%1 kann nicht nach %2 verschoben werden: %3.</translation>
    </message>
    <message>
        <source>%1 was moved to %2, but the program that writes it has not let go of it yet. Leave it there until it has.</source>
        <translation>%1 wurde nach %2 verschoben, aber das schreibende Programm hat die Datei noch nicht freigegeben. Lassen Sie sie bis dahin dort.</translation>
    </message>
    <message>
        <source>%1 is part of the history. Name another file.</source>
        <translation>%1 gehört zur Historie. Geben Sie eine andere Datei an.</translation>
    </message>
    <message>
        <source>The archive is %1 instead.</source>
        <translation>Das Archiv ist stattdessen %1.</translation>
    </message>
</context>
<context>
    <name>Bundle</name>
    <message>
        <source>The recent traffic of all links.</source>
        <translation>Die letzten Telegramme aller Verbindungen.</translation>
    </message>
    <message>
        <source>Identities and settings, as the devices gave them.</source>
        <translation>Kennungen und Einstellungen, wie die Geräte sie gemeldet haben.</translation>
    </message>
    <message>
        <source>Each signal&apos;s latest value, unit and quality.</source>
        <translation>Letzter Wert, Einheit und Qualität jedes Signals.</translation>
    </message>
    <message>
        <source>Each link&apos;s counters, reply times and timing rules.</source>
        <translation>Zähler, Antwortzeiten und Zeitregeln jeder Verbindung.</translation>
    </message>
    <message>
        <source>The program&apos;s own log.</source>
        <translation>Das Protokoll des Programms.</translation>
    </message>
    <message>
        <source>The program, its libraries, the computer and its serial ports.</source>
        <translation>Das Programm, seine Bibliotheken, der Rechner und dessen serielle Ports.</translation>
    </message>
    <message>
        <source>The bundle was cancelled.</source>
        <translation>Das Supportpaket wurde abgebrochen.</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The station file as it is on the disk.</source>
        <translation>Die Stationsdatei, wie sie auf dem Datenträger liegt.</translation>
    </message>
    <message>
        <source>The station as it was loaded, with every default spelled out.</source>
        <translation>Die Station, wie sie geladen wurde, mit allen Vorgabewerten.</translation>
    </message>
    <message>
        <source>The limit alarms that were set up in the window.</source>
        <translation>Die im Fenster eingerichteten Grenzwertalarme.</translation>
    </message>
    <message>
        <source>There is no journal and no history: %1 does not exist.</source>
        <translation>Es gibt weder Journal noch Historie: %1 existiert nicht.</translation>
    </message>
    <message>
        <source>Identities and settings, as they were last recorded.</source>
        <translation>Kennungen und Einstellungen, wie zuletzt aufgezeichnet.</translation>
    </message>
    <message>
        <source>Alarms, writes and link events of the last seven days recorded.</source>
        <translation>Alarme, Schreibvorgänge und Verbindungsereignisse der letzten sieben aufgezeichneten Tage.</translation>
    </message>
    <message>
        <source>Every sample of the last hour recorded.</source>
        <translation>Alle Werte der letzten aufgezeichneten Stunde.</translation>
    </message>
    <message>
        <source>A part of the history is damaged, and is missing.</source>
        <translation>Ein Teil der Historie ist beschädigt und fehlt.</translation>
    </message>
    <message>
        <source>Support bundle of %1</source>
        <translation>Supportpaket von %1</translation>
    </message>
    <message>
        <source>Made at %1 by Chamberlain %2.</source>
        <translation>Erstellt am %1 mit Chamberlain %2.</translation>
    </message>
    <message>
        <source>The history ends at %1.</source>
        <translation>Die Historie endet am %1.</translation>
    </message>
    <message>
        <source>These are simulators, not equipment.</source>
        <translation>Dies sind Simulatoren, keine Geräte.</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Was geschehen ist</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Alarms now</source>
        <translation>Aktuelle Alarme</translation>
    </message>
    <message>
        <source>Alarms as last recorded</source>
        <translation>Zuletzt aufgezeichnete Alarme</translation>
    </message>
    <message>
        <source>What is missing</source>
        <translation>Was fehlt</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>%1 is the station file. Name another file.</source>
        <translation>%1 ist die Stationsdatei. Nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>A bundle can only be written to a plain file, and %1 is none.</source>
        <translation>Ein Supportpaket lässt sich nur in eine gewöhnliche Datei schreiben, und %1 ist keine.</translation>
    </message>
    <message>
        <source>Link %1 on %2 is open.</source>
        <translation>Verbindung %1 an %2 ist offen.</translation>
    </message>
    <message>
        <source>Link %1 on %2 is not open.</source>
        <translation>Verbindung %1 an %2 ist nicht offen.</translation>
    </message>
    <message>
        <source>%1 (%2 at address %3) answers.</source>
        <translation>%1 (%2 an Adresse %3) antwortet.</translation>
    </message>
    <message>
        <source>%1 (%2 at address %3) does not answer.</source>
        <translation>%1 (%2 an Adresse %3) antwortet nicht.</translation>
    </message>
    <message>
        <source>active</source>
        <translation>anstehend</translation>
    </message>
    <message>
        <source>returned</source>
        <translation>gegangen</translation>
    </message>
    <message>
        <source>first of a burst</source>
        <translation>Erstmeldung</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>quittiert</translation>
    </message>
    <message>
        <source>shelved</source>
        <translation>zurückgestellt</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
</context>
<context>
    <name>CanLink</name>
    <message>
        <source>The share of the bus that polling may fill, in %.</source>
        <translation>Anteil der Buslast, den die Abfragen belegen dürfen, in %.</translation>
    </message>
    <message>
        <source>Speed of the bus in bit/s.</source>
        <translation>Bitrate des Busses in bit/s.</translation>
    </message>
    <message>
        <source>How long a device may take to answer, besides the time on the bus.</source>
        <translation>So lange darf ein Gerät zum Antworten brauchen, zusätzlich zur Zeit auf dem Bus.</translation>
    </message>
    <message>
        <source>Speed of an slcan adapter&apos;s serial port in bit/s.</source>
        <translation>Baudrate der seriellen Schnittstelle eines slcan-Adapters in bit/s.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no CAN port. Write PLUGIN:INTERFACE, such as &quot;socketcan:can0&quot; or &quot;slcan:/dev/ttyACM0&quot;.</source>
        <translation>„%1“ ist kein CAN-Port. Schreiben Sie PLUGIN:INTERFACE, etwa &quot;socketcan:can0&quot; oder &quot;slcan:/dev/ttyACM0&quot;.</translation>
    </message>
    <message>
        <source>There is no CAN plugin &quot;%1&quot;. Write one of these: %2.</source>
        <translation>Ein CAN-Plugin „%1“ gibt es nicht. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no virtual bus. Write &quot;virtualcan:can0&quot; or &quot;virtualcan:tcp://host:port/can0&quot;, or can1 for can0.</source>
        <translation>„%1“ ist kein virtueller Bus. Schreiben Sie &quot;virtualcan:can0&quot; oder &quot;virtualcan:tcp://host:port/can0&quot;, oder can1 statt can0.</translation>
    </message>
    <message>
        <source>%1 cannot send frames: %2.</source>
        <translation>%1 kann keine Telegramme senden: %2.</translation>
    </message>
    <message>
        <source>%1 does not work: %2.</source>
        <translation>%1 funktioniert nicht: %2.</translation>
    </message>
    <message>
        <source>There is no connection</source>
        <translation>Es besteht keine Verbindung</translation>
    </message>
    <message>
        <source>Check that the adapter is plugged in and its driver installed. Chamberlain keeps trying.</source>
        <translation>Prüfen Sie, ob der Adapter eingesteckt und sein Treiber installiert ist. Chamberlain versucht es weiter.</translation>
    </message>
    <message>
        <source>%1 counts many errors on the bus.</source>
        <translation>%1 zählt viele Fehler auf dem Bus.</translation>
    </message>
    <message>
        <source>Check that the devices are powered and set to %1 bit/s, the cable, and the 120 Ω resistor at each end of the bus.</source>
        <translation>Prüfen Sie, ob die Geräte versorgt und auf %1 bit/s eingestellt sind, sowie das Kabel und die 120-Ω-Widerstände an beiden Busenden.</translation>
    </message>
    <message>
        <source>%1 is error-passive: its frames are disturbed, or nothing acknowledges them.</source>
        <translation>%1 ist fehlerpassiv: Die Telegramme werden gestört oder von niemandem bestätigt.</translation>
    </message>
    <message>
        <source>%1 has gone bus-off after too many errors.</source>
        <translation>%1 ist nach zu vielen Fehlern im Zustand Bus-off.</translation>
    </message>
    <message>
        <source>Then run &quot;sudo ip link set %1 type can restart&quot;.</source>
        <translation>Führen Sie dann „sudo ip link set %1 type can restart“ aus.</translation>
    </message>
    <message>
        <source>There is no SocketCAN interface %1.</source>
        <translation>Eine SocketCAN-Schnittstelle %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Plug the adapter in, and Chamberlain connects. &quot;ip link show type can&quot; lists the interfaces.</source>
        <translation>Stecken Sie den Adapter ein, dann verbindet sich Chamberlain. „ip link show type can“ listet die Schnittstellen auf.</translation>
    </message>
    <message>
        <source>The SocketCAN interface %1 is down.</source>
        <translation>Die SocketCAN-Schnittstelle %1 ist nicht aktiv.</translation>
    </message>
    <message>
        <source>Run &quot;sudo ip link set %1 up type can bitrate %2 restart-ms 100&quot;, and Chamberlain connects.</source>
        <translation>Führen Sie „sudo ip link set %1 up type can bitrate %2 restart-ms 100“ aus, dann verbindet sich Chamberlain.</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2</source>
        <translation>%1 ist nicht nutzbar: %2</translation>
    </message>
    <message>
        <source>Install Qt&apos;s plugin and the library of the adapter&apos;s maker.</source>
        <translation>Installieren Sie das Qt-Plugin und die Bibliothek des Adapterherstellers.</translation>
    </message>
    <message>
        <source>The adapter refuses them</source>
        <translation>Der Adapter lehnt sie ab</translation>
    </message>
    <message>
        <source>Show what another master reads, and send nothing.</source>
        <translation>Zeigen, was ein anderer Master liest, und nichts senden.</translation>
    </message>
    <message>
        <source>With listen_only, let an slcan adapter acknowledge frames, as one must that cannot be silent.</source>
        <translation>Bei listen_only einen slcan-Adapter Telegramme bestätigen lassen. Das ist nötig, wenn er nicht stumm sein kann.</translation>
    </message>
    <message>
        <source>The SocketCAN interface %1 was unplugged.</source>
        <translation>Die SocketCAN-Schnittstelle %1 wurde abgezogen.</translation>
    </message>
    <message>
        <source>It is back, and Chamberlain connects.</source>
        <translation>Sie ist wieder da, und Chamberlain verbindet sich.</translation>
    </message>
    <message>
        <source>The interface keeps its unsent frames, and a command among them would be carried out late. Run &quot;sudo ip link set %1 down&quot; before you repair the bus.</source>
        <translation>Die Schnittstelle behält ungesendete Telegramme, und ein Befehl darunter würde verspätet ausgeführt. Führen Sie „sudo ip link set %1 down“ aus, bevor Sie den Bus reparieren.</translation>
    </message>
    <message>
        <source>The slcan adapter has not confirmed that it only listens, so it stays off the bus. At a wrong bit rate it would destroy the frames of others.</source>
        <translation>Der slcan-Adapter hat nicht bestätigt, dass er nur mithört, und bleibt daher vom Bus. Bei falscher Bitrate würde er die Telegramme anderer zerstören.</translation>
    </message>
    <message>
        <source>A CANable never does. If you are sure of the bit rate, set acknowledge = true for the link in the station file, which still sends no frame. For a scan, name the bit rate.</source>
        <translation>Ein CANable tut das nie. Wenn die Bitrate sicher ist, setzen Sie in der Stationsdatei acknowledge = true für die Verbindung; auch dann wird kein Telegramm gesendet. Geben Sie für eine Suche die Bitrate an.</translation>
    </message>
    <message>
        <source>The slcan adapter has not confirmed 800 kbit/s, and some run at 750 kbit/s instead.</source>
        <translation>Der slcan-Adapter hat 800 kbit/s nicht bestätigt, und manche laufen stattdessen mit 750 kbit/s.</translation>
    </message>
    <message>
        <source>Use another adapter for this bit rate.</source>
        <translation>Verwenden Sie für diese Bitrate einen anderen Adapter.</translation>
    </message>
</context>
<context>
    <name>Capture</name>
    <message>
        <source>This is not a regular file.</source>
        <translation>Dies ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>What comes before that is shown.</source>
        <translation>Was davor liegt, wird angezeigt.</translation>
    </message>
    <message>
        <source>%1 exists and is no capture, so it is not replaced. Name another file.</source>
        <translation>%1 existiert und ist kein Mitschnitt, wird also nicht ersetzt. Nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>The capture in %1 has stopped: %2.</source>
        <translation>Der Mitschnitt in %1 wurde beendet: %2.</translation>
    </message>
    <message>
        <source>The capture does not say which devices are on it.</source>
        <translation>Der Mitschnitt nennt die angeschlossenen Geräte nicht.</translation>
    </message>
    <message>
        <source>A newer version of Chamberlain has captured it.</source>
        <translation>Eine neuere Version von Chamberlain hat den Mitschnitt erstellt.</translation>
    </message>
    <message>
        <source>The capture&apos;s description of it is damaged.</source>
        <translation>Die Beschreibung im Mitschnitt ist beschädigt.</translation>
    </message>
    <message>
        <source>Interface %1</source>
        <translation>Schnittstelle %1</translation>
    </message>
    <message>
        <source>%1 is shown as bytes only. %2</source>
        <translation>%1 wird nur als Bytes angezeigt. %2</translation>
    </message>
    <message>
        <source>The file is damaged at byte %1.</source>
        <translation>Die Datei ist bei Byte %1 beschädigt.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is compressed with gzip. Unpack it first.</source>
        <translation>Die Datei ist mit gzip gepackt. Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The block at byte %1 is damaged, or larger than the limit of 1 MiB.</source>
        <translation>Der Block bei Byte %1 ist beschädigt oder größer als die Grenze von 1 MiB.</translation>
    </message>
    <message>
        <source>The file is cut short in the block at byte %1.</source>
        <translation>Die Datei bricht im Block bei Byte %1 ab.</translation>
    </message>
    <message>
        <source>The file has version %1 of pcapng, and only version 1 can be read.</source>
        <translation>Die Datei hat pcapng-Version %1; lesbar ist nur Version 1.</translation>
    </message>
    <message>
        <source>The file has more than %1 interfaces.</source>
        <translation>Die Datei hat mehr als %1 Schnittstellen.</translation>
    </message>
    <message>
        <source>Check the disk. The traffic monitor can still save the latest traffic elsewhere.</source>
        <translation>Prüfen Sie den Datenträger. Der Busmonitor kann die letzten Telegramme noch an anderer Stelle speichern.</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Wird geladen…</translation>
    </message>
    <message>
        <source>Captured from %1 to %2</source>
        <translation>Mitgeschnitten von %1 bis %2</translation>
    </message>
    <message>
        <source>The capture has no frames.</source>
        <translation>Der Mitschnitt enthält keine Telegramme.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saves the recent traffic of all links, unfiltered, for Wireshark or for opening here. While paused, it saves what there was at the pause.</source>
        <translation>Speichert die letzten Telegramme aller Verbindungen ungefiltert, für Wireshark oder zum Öffnen hier. Ist die Liste angehalten, wird der Stand beim Anhalten gespeichert.</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Telegramme</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Mitschnitt</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>The traffic was not saved</source>
        <translation>Die Telegramme wurden nicht gespeichert</translation>
    </message>
    <message>
        <source>Line %1 is longer than the limit of %2 characters.</source>
        <translation>Zeile %1 ist länger als die Grenze von %2 Zeichen.</translation>
    </message>
    <message>
        <source>The log does not say when it was made. Its times are shown as it gives them, counted from the start of 1970.</source>
        <translation>Das Log nennt kein Datum. Seine Zeiten stehen hier wie angegeben, gezählt ab Anfang 1970.</translation>
    </message>
    <message>
        <source>Lines that are not understood as CAN frames are left out: %1 of them, the first being line %2.</source>
        <translation>Zeilen, die nicht als CAN-Telegramm lesbar sind, fehlen: %1, als erste Zeile %2.</translation>
    </message>
    <message>
        <source>Of the file&apos;s %1 frames, the latest %2 are loaded. To see earlier ones, split it, as Wireshark&apos;s editcap can.</source>
        <translation>Von den %1 Telegrammen der Datei sind die letzten %2 geladen. Um frühere zu sehen, teilen Sie sie, etwa mit editcap von Wireshark.</translation>
    </message>
    <message>
        <source>The file is a binary CAN log (BLF). Export it as ASC first.</source>
        <translation>Die Datei ist ein binäres CAN-Log (BLF). Exportieren Sie sie zuerst als ASC.</translation>
    </message>
    <message>
        <source>The file is no pcapng or pcap capture, and no candump or ASC log.</source>
        <translation>Die Datei ist weder ein Mitschnitt im Format pcapng oder pcap noch ein candump- oder ASC-Log.</translation>
    </message>
    <message>
        <source>Decode as DeviceNet</source>
        <translation>Als DeviceNet dekodieren</translation>
    </message>
</context>
<context>
    <name>ClockWatch</name>
    <message>
        <source>The computer&apos;s clock was set back by a few seconds at most. The time of the samples runs at half speed until the two agree.</source>
        <translation>Die Uhr des Computers wurde um höchstens einige Sekunden zurückgestellt. Die Zeit der Messwerte läuft halb so schnell, bis beide übereinstimmen.</translation>
    </message>
    <message>
        <source>The computer&apos;s clock jumped from %1 to %2.</source>
        <translation>Die Uhr des Computers ist von %1 auf %2 gesprungen.</translation>
    </message>
</context>
<context>
    <name>ClosingList</name>
    <message>
        <source>It may have been left on. Switch it off first, or check it at the equipment.</source>
        <translation>Der Ausgang ist vielleicht noch eingeschaltet. Schalten Sie ihn zuerst aus, oder prüfen Sie ihn an der Anlage.</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>The snapshot was taken from simulators, not from equipment.</source>
        <translation>Die Sicherung stammt von Simulatoren, nicht von Geräten.</translation>
    </message>
    <message>
        <source>%1 is only in the first snapshot.</source>
        <translation>%1 steht nur in der ersten Sicherung.</translation>
    </message>
    <message>
        <source>The station has no device %1.</source>
        <translation>Die Station hat kein Gerät %1.</translation>
    </message>
    <message>
        <source>%1 is only in the second snapshot.</source>
        <translation>%1 steht nur in der zweiten Sicherung.</translation>
    </message>
    <message>
        <source>%1 is of the model %2, but the snapshot is of the model %3.</source>
        <translation>%1 ist vom Modell %2, die Sicherung aber vom Modell %3.</translation>
    </message>
    <message>
        <source>%1 is of the model %2 in the first snapshot, and %3 in the second.</source>
        <translation>%1 ist in der ersten Sicherung vom Modell %2, in der zweiten vom Modell %3.</translation>
    </message>
    <message>
        <source>The first snapshot is incomplete: %1</source>
        <translation>Die erste Sicherung ist unvollständig: %1</translation>
    </message>
    <message>
        <source>The snapshot is incomplete: %1</source>
        <translation>Die Sicherung ist unvollständig: %1</translation>
    </message>
    <message>
        <source>The second snapshot is incomplete: %1</source>
        <translation>Die zweite Sicherung ist unvollständig: %1</translation>
    </message>
    <message>
        <source>Another unit, or other firmware: %1 is %2, but %3 in the snapshot.</source>
        <translation>Anderes Gerät oder andere Firmware: %1 ist %2, in der Sicherung aber %3.</translation>
    </message>
    <message>
        <source>Another unit, or other firmware: %1 is %2 in the first snapshot, and %3 in the second.</source>
        <translation>Anderes Gerät oder andere Firmware: %1 ist in der ersten Sicherung %2, in der zweiten %3.</translation>
    </message>
    <message>
        <source>Settings of %1 that the snapshot lacks, and that were not compared: %2.</source>
        <translation>Einstellungen von %1, die in der Sicherung fehlen und nicht verglichen wurden: %2.</translation>
    </message>
</context>
<context>
    <name>Condition</name>
    <message>
        <source>&quot;%1&quot; is not a condition. Write a signal, one of &lt; &lt;= == != &gt;= &gt;, and a value.</source>
        <translation>„%1“ ist keine Bedingung. Schreiben Sie ein Signal, einen der Vergleiche &lt; &lt;= == != &gt;= &gt; und einen Wert.</translation>
    </message>
    <message>
        <source>%1 is not a number. Compare it with == or !=.</source>
        <translation>%1 ist keine Zahl. Vergleichen Sie mit == oder !=.</translation>
    </message>
    <message>
        <source>Two limits are needed. Write: %1 between LOW and HIGH</source>
        <translation>Zwei Grenzen sind nötig. Schreiben Sie: %1 between UNTEN and OBEN</translation>
    </message>
    <message>
        <source>No value lies between these limits. Write the lower one first.</source>
        <translation>Zwischen diesen Grenzen liegt kein Wert. Schreiben Sie die untere zuerst.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write a unit after both values.</source>
        <translation>„%1“ ist zweideutig. Schreiben Sie hinter beide Werte eine Einheit.</translation>
    </message>
</context>
<context>
    <name>Coolvac</name>
    <message>
        <source>Pause between commands</source>
        <translation>Pause zwischen Befehlen</translation>
    </message>
    <message>
        <source>Control was released before it was sent.</source>
        <translation>Die Steuerung wurde vor dem Senden abgegeben.</translation>
    </message>
    <message>
        <source>It was cancelled before it was sent.</source>
        <translation>Vor dem Senden abgebrochen.</translation>
    </message>
    <message>
        <source>No command is waiting; it may have been sent already.</source>
        <translation>Es wartet kein Befehl; vielleicht wurde er schon gesendet.</translation>
    </message>
    <message>
        <source>%1 commands for this pump are waiting already.</source>
        <translation>Für diese Pumpe warten bereits %1 Befehle.</translation>
    </message>
    <message>
        <source>The pump does not answer.</source>
        <translation>Die Pumpe antwortet nicht.</translation>
    </message>
    <message>
        <source>The pump has an error, and takes no such command until that is mended.</source>
        <translation>Die Pumpe hat einen Fehler und nimmt diesen Befehl erst an, wenn er behoben ist.</translation>
    </message>
    <message>
        <source>The pump is regenerating already.</source>
        <translation>Die Pumpe regeneriert bereits.</translation>
    </message>
    <message>
        <source>The pump is not regenerating.</source>
        <translation>Die Pumpe regeneriert nicht.</translation>
    </message>
    <message>
        <source>The pump reports that the command is not executable.</source>
        <translation>Die Pumpe meldet „Befehl nicht ausführbar“.</translation>
    </message>
    <message>
        <source>The error is still there. Mend its cause first.</source>
        <translation>Der Fehler steht noch an. Beheben Sie zuerst die Ursache.</translation>
    </message>
    <message>
        <source>The pump&apos;s state has not changed within %1.</source>
        <translation>Der Zustand der Pumpe hat sich innerhalb von %1 nicht geändert.</translation>
    </message>
    <message>
        <source>It could not be read back. %1</source>
        <translation>Das Rücklesen ist fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>The pump keeps %1.</source>
        <translation>Die Pumpe bleibt bei %1.</translation>
    </message>
    <message>
        <source>The pump was started or stopped from elsewhere.</source>
        <translation>Die Pumpe wurde von anderer Stelle gestartet oder gestoppt.</translation>
    </message>
    <message>
        <source>It was not sent: the connection was lost.</source>
        <translation>Nicht gesendet: Die Verbindung ist abgebrochen.</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Alarm log</source>
        <translation>Alarmlogbuch</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Prozess</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Meldungen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Temperature set points</source>
        <translation>Temperatursollwerte</translation>
    </message>
    <message>
        <source>Cool-down</source>
        <translation>Einkühlen</translation>
    </message>
    <message>
        <source>Rate-of-rise test</source>
        <translation>Druckanstiegstest</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Verhalten</translation>
    </message>
    <message>
        <source>Service mode</source>
        <translation>Servicemodus</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Kenndaten</translation>
    </message>
    <message>
        <source>PROFIBUS module</source>
        <translation>PROFIBUS-Modul</translation>
    </message>
    <message>
        <source>Status word</source>
        <translation>Statuswort</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>COOL.DRIVE equipment</source>
        <translation>COOL.DRIVE-Aggregate</translation>
    </message>
    <message>
        <source>COOL.DRIVE process</source>
        <translation>COOL.DRIVE-Prozess</translation>
    </message>
    <message>
        <source>Cold heads</source>
        <translation>Kaltköpfe</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Start the cool-down? The pump calls for forevacuum, and its high-vacuum valve must be closed.</source>
        <translation>Einkühlen starten? Die Pumpe fordert Vorvakuum an, und ihr Hochvakuumventil muss geschlossen sein.</translation>
    </message>
    <message>
        <source>Roughs the pump and cools it down.</source>
        <translation>Evakuiert die Pumpe vor und kühlt sie ein.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop the pump and warm it up? It gives off all the gas that it holds, the vacuum is lost, and cooling down again takes hours. Close the high-vacuum valve first.</source>
        <translation>Pumpe stoppen und aufwärmen? Sie gibt alles gebundene Gas ab, das Vakuum geht verloren, und erneutes Einkühlen dauert Stunden. Schließen Sie zuerst das Hochvakuumventil.</translation>
    </message>
    <message>
        <source>Warms the pump up and leaves it off.</source>
        <translation>Wärmt die Pumpe auf und lässt sie ausgeschaltet.</translation>
    </message>
    <message>
        <source>Regenerate</source>
        <translation>Regenerieren</translation>
    </message>
    <message>
        <source>Start a total regeneration? The pump warms up fully, gives off all its gas and cools down again; it does not pump for hours. Close the high-vacuum valve first.</source>
        <translation>Totalregeneration starten? Die Pumpe wärmt ganz auf, gibt alles Gas ab und kühlt wieder ein; sie pumpt stundenlang nicht. Schließen Sie zuerst das Hochvakuumventil.</translation>
    </message>
    <message>
        <source>A total regeneration: warms the pump up, pumps it out and cools it down again.</source>
        <translation>Totalregeneration: wärmt die Pumpe auf, evakuiert sie und kühlt sie wieder ein.</translation>
    </message>
    <message>
        <source>Fast regeneration</source>
        <translation>Schnellregeneration</translation>
    </message>
    <message>
        <source>Start a fast regeneration? The second stage warms up and gives off its gas, and the pump does not pump meanwhile. A pump that cannot do this regenerates totally, which takes hours. Close the high-vacuum valve first.</source>
        <translation>Schnellregeneration starten? Die zweite Stufe wärmt auf und gibt ihr Gas ab; solange pumpt die Pumpe nicht. Eine Pumpe, die das nicht kann, regeneriert total, was Stunden dauert. Schließen Sie zuerst das Hochvakuumventil.</translation>
    </message>
    <message>
        <source>Regenerates the second stage alone, on pumps that can.</source>
        <translation>Regeneriert nur die zweite Stufe, sofern die Pumpe das kann.</translation>
    </message>
    <message>
        <source>Abort regeneration</source>
        <translation>Regeneration abbrechen</translation>
    </message>
    <message>
        <source>Abort the regeneration? The pump starts again with the gas that it still holds.</source>
        <translation>Regeneration abbrechen? Die Pumpe startet mit dem noch gebundenen Gas neu.</translation>
    </message>
    <message>
        <source>Ends a regeneration and starts the pump again.</source>
        <translation>Beendet eine Regeneration und startet die Pumpe neu.</translation>
    </message>
    <message>
        <source>Reset error</source>
        <translation>Fehler-Reset</translation>
    </message>
    <message>
        <source>Reset the pump&apos;s errors and warnings?</source>
        <translation>Fehler und Warnungen der Pumpe zurücksetzen?</translation>
    </message>
    <message>
        <source>Clears those errors and warnings that need a reset.</source>
        <translation>Löscht die Fehler und Warnungen, die einen Reset brauchen.</translation>
    </message>
    <message>
        <source>Init</source>
        <translation>Init</translation>
    </message>
    <message>
        <source>Break off whatever the pump is doing? It stops cooling at once, without the orderly warm-up, and a cold pump gives off its gas as it thaws.</source>
        <translation>Laufenden Vorgang der Pumpe abbrechen? Sie hört sofort auf zu kühlen, ohne geordnetes Aufwärmen, und eine kalte Pumpe gibt beim Auftauen ihr Gas ab.</translation>
    </message>
    <message>
        <source>Jumps to the initial step, 99.</source>
        <translation>Springt in den Ausgangsschritt 99.</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Replace the controller&apos;s settings with the factory&apos;s? They apply once it has been switched off and on.</source>
        <translation>Einstellungen der Pumpensteuerung durch die Werkseinstellungen ersetzen? Sie gelten nach dem Aus- und Einschalten.</translation>
    </message>
    <message>
        <source>Restores the factory settings.</source>
        <translation>Stellt die Werkseinstellungen wieder her.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Takes back this pump&apos;s commands that have not been sent yet.</source>
        <translation>Nimmt die noch nicht gesendeten Befehle dieser Pumpe zurück.</translation>
    </message>
    <message>
        <source>Pump %1</source>
        <translation>Pumpe %1</translation>
    </message>
    <message>
        <source>It stays as it is: a cold pump stays cold.</source>
        <translation>Sie bleibt, wie sie ist: Eine kalte Pumpe bleibt kalt.</translation>
    </message>
    <message>
        <source>The cold head&apos;s frequency inverter reports a fault</source>
        <translation>Der Frequenzumrichter des Kaltkopfs meldet eine Störung</translation>
    </message>
    <message>
        <source>One phase of the cold head motor has failed</source>
        <translation>Eine Phase des Kaltkopfmotors ist ausgefallen</translation>
    </message>
    <message>
        <source>More than one phase has failed</source>
        <translation>Mehrere Phasen sind ausgefallen</translation>
    </message>
    <message>
        <source>The frequency inverter does not answer</source>
        <translation>Der Frequenzumrichter antwortet nicht</translation>
    </message>
    <message>
        <source>The frequency inverter is needed but not running</source>
        <translation>Der Frequenzumrichter steht, obwohl er gebraucht wird</translation>
    </message>
    <message>
        <source>The forevacuum valve does not open</source>
        <translation>Das Vorvakuumventil öffnet nicht</translation>
    </message>
    <message>
        <source>The forevacuum valve does not close</source>
        <translation>Das Vorvakuumventil schließt nicht</translation>
    </message>
    <message>
        <source>Stage 1 is heated but does not get warmer</source>
        <translation>Stufe 1 wird geheizt, aber nicht wärmer</translation>
    </message>
    <message>
        <source>The heater of stage 1 has no 48 V</source>
        <translation>Der Heizung von Stufe 1 fehlen die 48 V</translation>
    </message>
    <message>
        <source>Stage 2 is heated but does not get warmer</source>
        <translation>Stufe 2 wird geheizt, aber nicht wärmer</translation>
    </message>
    <message>
        <source>The heater of stage 2 has no 48 V</source>
        <translation>Der Heizung von Stufe 2 fehlen die 48 V</translation>
    </message>
    <message>
        <source>Stage 1 is above 325 K; the safety relay has cut both heaters</source>
        <translation>Stufe 1 liegt über 325 K; das Sicherheitsrelais hat beide Heizungen abgeschaltet</translation>
    </message>
    <message>
        <source>Stage 2 is above 325 K; the safety relay has cut both heaters</source>
        <translation>Stufe 2 liegt über 325 K; das Sicherheitsrelais hat beide Heizungen abgeschaltet</translation>
    </message>
    <message>
        <source>The Pt100 of stage 1 reads above 320 K</source>
        <translation>Der Pt100 von Stufe 1 misst über 320 K</translation>
    </message>
    <message>
        <source>The Pt100 of stage 1 is open</source>
        <translation>Der Pt100 von Stufe 1 ist unterbrochen</translation>
    </message>
    <message>
        <source>The Pt100 of stage 1 is shorted</source>
        <translation>Der Pt100 von Stufe 1 ist kurzgeschlossen</translation>
    </message>
    <message>
        <source>The silicon diode of stage 2 reads above 320 K</source>
        <translation>Die Si-Diode von Stufe 2 misst über 320 K</translation>
    </message>
    <message>
        <source>The silicon diode of stage 2 is open</source>
        <translation>Die Si-Diode von Stufe 2 ist unterbrochen</translation>
    </message>
    <message>
        <source>The silicon diode of stage 2 is shorted</source>
        <translation>Die Si-Diode von Stufe 2 ist kurzgeschlossen</translation>
    </message>
    <message>
        <source>The controller&apos;s extension board has failed</source>
        <translation>Die Erweiterungsplatine der Pumpensteuerung ist ausgefallen</translation>
    </message>
    <message>
        <source>The silicon diode board has failed</source>
        <translation>Die Platine der Si-Diode ist ausgefallen</translation>
    </message>
    <message>
        <source>The compressor is off though needed, or on though not needed</source>
        <translation>Der Kompressor steht trotz Anforderung oder läuft ohne Anforderung</translation>
    </message>
    <message>
        <source>Only one of compressor and cold head is running</source>
        <translation>Von Kompressor und Kaltkopf läuft nur einer</translation>
    </message>
    <message>
        <source>The pressure gauge is not recognised</source>
        <translation>Der Drucksensor wird nicht erkannt</translation>
    </message>
    <message>
        <source>The pressure gauge reads outside its range</source>
        <translation>Der Drucksensor misst außerhalb seines Bereichs</translation>
    </message>
    <message>
        <source>External error</source>
        <translation>Externer Fehler</translation>
    </message>
    <message>
        <source>Internal error</source>
        <translation>Interner Fehler</translation>
    </message>
    <message>
        <source>Stage 1 gets warmer though it is not heated</source>
        <translation>Stufe 1 wird wärmer, obwohl sie nicht geheizt wird</translation>
    </message>
    <message>
        <source>Stage 2 gets warmer though it is not heated</source>
        <translation>Stufe 2 wird wärmer, obwohl sie nicht geheizt wird</translation>
    </message>
    <message>
        <source>The Pt100 of stage 1 jumps</source>
        <translation>Der Messwert des Pt100 von Stufe 1 springt</translation>
    </message>
    <message>
        <source>The silicon diode of stage 2 jumps</source>
        <translation>Der Messwert der Si-Diode von Stufe 2 springt</translation>
    </message>
    <message>
        <source>The warm-up takes too long</source>
        <translation>Das Aufwärmen dauert zu lange</translation>
    </message>
    <message>
        <source>The cool-down takes too long</source>
        <translation>Das Einkühlen dauert zu lange</translation>
    </message>
    <message>
        <source>Stage 1 is below its minimum temperature</source>
        <translation>Stufe 1 liegt unter ihrer Mindesttemperatur</translation>
    </message>
    <message>
        <source>Stage 2 is below its minimum temperature</source>
        <translation>Stufe 2 liegt unter ihrer Mindesttemperatur</translation>
    </message>
    <message>
        <source>Roughing takes too long</source>
        <translation>Das Vorpumpen dauert zu lange</translation>
    </message>
    <message>
        <source>The pressure is too high for this step</source>
        <translation>Der Druck ist für diesen Schritt zu hoch</translation>
    </message>
    <message>
        <source>The high-vacuum valve is not closed</source>
        <translation>Das Hochvakuumventil ist nicht geschlossen</translation>
    </message>
    <message>
        <source>The forevacuum pump is not running</source>
        <translation>Die Vorvakuumpumpe läuft nicht</translation>
    </message>
    <message>
        <source>The rate-of-rise test has failed too often</source>
        <translation>Der Druckanstiegstest ist zu oft fehlgeschlagen</translation>
    </message>
    <message>
        <source>The operating state is critical</source>
        <translation>Der Betriebszustand ist kritisch</translation>
    </message>
    <message>
        <source>The mains have failed</source>
        <translation>Das Netz ist ausgefallen</translation>
    </message>
    <message>
        <source>Internal warning</source>
        <translation>Interne Warnung</translation>
    </message>
    <message>
        <source>Not in the manual</source>
        <translation>Nicht im Handbuch</translation>
    </message>
    <message>
        <source>Not ready</source>
        <translation>Nicht bereit</translation>
    </message>
    <message>
        <source>Off and warm</source>
        <translation>Aus und warm</translation>
    </message>
    <message>
        <source>Cooling down</source>
        <translation>Kühlt ein</translation>
    </message>
    <message>
        <source>Cryo ready</source>
        <translation>Kryo bereit</translation>
    </message>
    <message>
        <source>Warming up</source>
        <translation>Wärmt auf</translation>
    </message>
    <message>
        <source>Total regeneration</source>
        <translation>Totalregeneration</translation>
    </message>
    <message>
        <source>At rest: warm, or after init or a power failure</source>
        <translation>Ruhe: warm, oder nach Init oder Netzausfall</translation>
    </message>
    <message>
        <source>Cold or warm?</source>
        <translation>Kalt oder warm?</translation>
    </message>
    <message>
        <source>Baking the charcoal</source>
        <translation>Aktivkohle ausheizen</translation>
    </message>
    <message>
        <source>Calling for forevacuum</source>
        <translation>Vorvakuum anfordern</translation>
    </message>
    <message>
        <source>Roughing</source>
        <translation>Vorpumpen</translation>
    </message>
    <message>
        <source>Ending roughing</source>
        <translation>Vorpumpen beenden</translation>
    </message>
    <message>
        <source>Valve closed, compressor on</source>
        <translation>Ventil zu, Kompressor ein</translation>
    </message>
    <message>
        <source>Waiting for the gate valve</source>
        <translation>Warten auf das HV-Ventil</translation>
    </message>
    <message>
        <source>Compressor off</source>
        <translation>Kompressor aus</translation>
    </message>
    <message>
        <source>Cold head runs on</source>
        <translation>Kaltkopf läuft nach</translation>
    </message>
    <message>
        <source>Cold head off</source>
        <translation>Kaltkopf aus</translation>
    </message>
    <message>
        <source>Leak test</source>
        <translation>Lecktest</translation>
    </message>
    <message>
        <source>Warming to 110 K</source>
        <translation>Aufwärmen auf 110 K</translation>
    </message>
    <message>
        <source>Discharging</source>
        <translation>Abgasen</translation>
    </message>
    <message>
        <source>Rate of rise: start</source>
        <translation>Druckanstieg: Start</translation>
    </message>
    <message>
        <source>Heating to 313 K</source>
        <translation>Heizen auf 313 K</translation>
    </message>
    <message>
        <source>Holding for 5 minutes</source>
        <translation>5 Minuten halten</translation>
    </message>
    <message>
        <source>Rate of rise: measuring</source>
        <translation>Druckanstieg: Messung</translation>
    </message>
    <message>
        <source>Rate of rise: evaluating</source>
        <translation>Druckanstieg: Auswertung</translation>
    </message>
    <message>
        <source>Rate of rise: end</source>
        <translation>Druckanstieg: Ende</translation>
    </message>
    <message>
        <source>Total: roughing to base</source>
        <translation>Total: auf Basisdruck pumpen</translation>
    </message>
    <message>
        <source>Fast: roughing to base</source>
        <translation>Schnell: auf Basisdruck pumpen</translation>
    </message>
    <message>
        <source>Regeneration completed</source>
        <translation>Regeneration beendet</translation>
    </message>
    <message>
        <source>Total: warming up</source>
        <translation>Total: Aufwärmen</translation>
    </message>
    <message>
        <source>Heating, fore pump reserved</source>
        <translation>Heizen, Vorpumpe reserviert</translation>
    </message>
    <message>
        <source>Heating, fore pump not reserved</source>
        <translation>Heizen, Vorpumpe nicht reserviert</translation>
    </message>
    <message>
        <source>Rate of rise</source>
        <translation>Druckanstieg</translation>
    </message>
    <message>
        <source>Rate of rise, fore pump reserved</source>
        <translation>Druckanstieg, Vorpumpe reserviert</translation>
    </message>
    <message>
        <source>Total: rate of rise</source>
        <translation>Total: Druckanstieg</translation>
    </message>
    <message>
        <source>Rate of rise, fore pump not reserved</source>
        <translation>Druckanstieg, Vorpumpe nicht reserviert</translation>
    </message>
    <message>
        <source>Total: roughing, waiting</source>
        <translation>Total: Vorpumpen, Warten</translation>
    </message>
    <message>
        <source>Total: cooling down</source>
        <translation>Total: Einkühlen</translation>
    </message>
    <message>
        <source>Fast: warming up</source>
        <translation>Schnell: Aufwärmen</translation>
    </message>
    <message>
        <source>Fast: changing to total</source>
        <translation>Schnell: Wechsel zu total</translation>
    </message>
    <message>
        <source>Fast: cooling down</source>
        <translation>Schnell: Einkühlen</translation>
    </message>
    <message>
        <source>Regeneration aborted</source>
        <translation>Regeneration abgebrochen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Error %1: %2</source>
        <translation>Fehler %1: %2</translation>
    </message>
    <message>
        <source>Warning %1: %2</source>
        <translation>Warnung %1: %2</translation>
    </message>
    <message>
        <source>It clears by itself once its cause is gone.</source>
        <translation>Die Meldung geht von selbst, sobald die Ursache behoben ist.</translation>
    </message>
    <message>
        <source>Switch the COOL.DRIVE off and mend the cause.</source>
        <translation>Schalten Sie den COOL.DRIVE aus und beheben Sie die Ursache.</translation>
    </message>
    <message>
        <source>It needs an error reset, or another regeneration.</source>
        <translation>Nötig ist ein Fehler-Reset oder eine weitere Regeneration.</translation>
    </message>
    <message>
        <source>It clears when the pump is ready again, or with the next start, stop or regeneration.</source>
        <translation>Die Meldung geht, wenn die Pumpe wieder bereit ist, oder beim nächsten Starten, Stoppen oder Regenerieren.</translation>
    </message>
    <message>
        <source>The manual does not say how it clears. Mend the cause, and try an error reset.</source>
        <translation>Das Handbuch sagt nicht, wie die Meldung zurückgesetzt wird. Beheben Sie die Ursache und versuchen Sie einen Fehler-Reset.</translation>
    </message>
    <message>
        <source>went</source>
        <translation>gegangen</translation>
    </message>
    <message>
        <source>came</source>
        <translation>gekommen</translation>
    </message>
    <message>
        <source>%1 (head %2)</source>
        <translation>%1 (Kopf %2)</translation>
    </message>
    <message>
        <source>The addresses of the pumps behind the module.</source>
        <translation>Die Adressen der Pumpen hinter dem Modul.</translation>
    </message>
    <message>
        <source>What the module is connected to.</source>
        <translation>Woran das Modul angeschlossen ist.</translation>
    </message>
    <message>
        <source>1 has parameters and temperatures; 6 has only the control and status words.</source>
        <translation>1 hat Parameter und Temperaturen, 6 nur Steuer- und Statuswort.</translation>
    </message>
    <message>
        <source>The addresses of the controllers within an iCL 18 000 or larger.</source>
        <translation>Die Adressen der Pumpensteuerungen in einer iCL 18 000 oder größer.</translation>
    </message>
    <message>
        <source>How many times faster than life a simulated pump is.</source>
        <translation>Zeitrafferfaktor einer simulierten Pumpe.</translation>
    </message>
    <message>
        <source>There is no pump. List their addresses, such as [1, 2].</source>
        <translation>Es ist keine Pumpe angegeben. Listen Sie die Adressen auf, etwa [1, 2].</translation>
    </message>
    <message>
        <source>An address is listed twice. Give each only once.</source>
        <translation>Eine Adresse steht doppelt in der Liste. Geben Sie jede nur einmal an.</translation>
    </message>
    <message>
        <source>Cold heads can be read only with controller = &quot;cool.drive&quot; and ppo = 1.</source>
        <translation>Kaltköpfe sind nur mit controller = &quot;cool.drive&quot; und ppo = 1 lesbar.</translation>
    </message>
    <message>
        <source>The parameter channel did not answer.</source>
        <translation>Der Parameterkanal hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>there is no such parameter</source>
        <translation>diesen Parameter gibt es nicht</translation>
    </message>
    <message>
        <source>the parameter can only be read</source>
        <translation>der Parameter ist nur lesbar</translation>
    </message>
    <message>
        <source>the value is out of range</source>
        <translation>der Wert liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>the index is too high</source>
        <translation>der Index ist zu groß</translation>
    </message>
    <message>
        <source>the parameter is no array</source>
        <translation>der Parameter ist kein Feld</translation>
    </message>
    <message>
        <source>the parameter is an array</source>
        <translation>der Parameter ist ein Feld</translation>
    </message>
    <message>
        <source>it gives no reason</source>
        <translation>es nennt keinen Grund</translation>
    </message>
    <message>
        <source>its serial line to the pump controller is disturbed</source>
        <translation>seine serielle Leitung zur Pumpensteuerung ist gestört</translation>
    </message>
    <message>
        <source>its program has failed</source>
        <translation>sein Programm hat einen Fehler</translation>
    </message>
    <message>
        <source>the parameter can only be written</source>
        <translation>der Parameter ist nur schreibbar</translation>
    </message>
    <message>
        <source>the pump address is not allowed</source>
        <translation>die Pumpenadresse ist unzulässig</translation>
    </message>
    <message>
        <source>it does not know this kind of access</source>
        <translation>es kennt diese Zugriffsart nicht</translation>
    </message>
    <message>
        <source>The module refuses with code %1: %2.</source>
        <translation>Das Modul lehnt mit Code %1 ab: %2.</translation>
    </message>
    <message>
        <source>the manual does not list it</source>
        <translation>das Handbuch führt ihn nicht auf</translation>
    </message>
    <message>
        <source>The PROFIBUS module does not reach the pump.</source>
        <translation>Das PROFIBUS-Modul erreicht die Pumpe nicht.</translation>
    </message>
    <message>
        <source>Check the pump&apos;s address, its power, and the cable from the module to the controller.</source>
        <translation>Prüfen Sie Adresse und Versorgung der Pumpe sowie das Kabel vom Modul zur Pumpensteuerung.</translation>
    </message>
    <message>
        <source>The pump reports an error.</source>
        <translation>Die Pumpe meldet einen Fehler.</translation>
    </message>
    <message>
        <source>It takes no start, stop or regeneration until the cause is mended. Some errors then need a reset.</source>
        <translation>Sie nimmt Start, Stopp und Regeneration erst an, wenn die Ursache behoben ist. Manche Fehler brauchen danach einen Reset.</translation>
    </message>
    <message>
        <source>T2 is above 20 K: the second stage gives its gases off, and may warm up quickly.</source>
        <translation>T2 liegt über 20 K: Die zweite Stufe gibt ihre Gase ab und kann sich schnell erwärmen.</translation>
    </message>
    <message>
        <source>Close the high-vacuum valve, and run a total regeneration.</source>
        <translation>Schließen Sie das Hochvakuumventil und führen Sie eine Totalregeneration durch.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Both stages are below their ready temperatures. It says nothing of the pressure.</source>
        <translation>Beide Stufen liegen unter ihrer Bereitschaftstemperatur. Über den Druck sagt das nichts.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Forevacuum needed</source>
        <translation>Vorvakuum benötigt</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Pump network error</source>
        <translation>Fehler im Pumpennetz</translation>
    </message>
    <message>
        <source>Not executable</source>
        <translation>Nicht ausführbar</translation>
    </message>
    <message>
        <source>New power-up</source>
        <translation>Neu eingeschaltet</translation>
    </message>
    <message>
        <source>Commands waiting</source>
        <translation>Wartende Befehle</translation>
    </message>
    <message>
        <source>Next command in</source>
        <translation>Nächster Befehl in</translation>
    </message>
    <message>
        <source>The module needs 2 s between two commands, to whichever pumps.</source>
        <translation>Das Modul braucht 2 s zwischen zwei Befehlen, gleich an welche Pumpe.</translation>
    </message>
    <message>
        <source>T1, first stage</source>
        <translation>T1, erste Stufe</translation>
    </message>
    <message>
        <source>T2, second stage</source>
        <translation>T2, zweite Stufe</translation>
    </message>
    <message>
        <source>Above 20 K the second stage gives its gases off again.</source>
        <translation>Über 20 K gibt die zweite Stufe ihre Gase wieder ab.</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Program step</source>
        <translation>Programmschritt</translation>
    </message>
    <message>
        <source>Converted from tenths of a mTorr, so anything below 1.3e-4 mbar reads 0.</source>
        <translation>Aus Zehntel-mTorr umgerechnet; alles unter 1,3e-4 mbar erscheint daher als 0.</translation>
    </message>
    <message>
        <source>Regeneration step</source>
        <translation>Regenerationsschritt</translation>
    </message>
    <message>
        <source>Pressure in mTorr</source>
        <translation>Druck in mTorr</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Error code</source>
        <translation>Fehlercode</translation>
    </message>
    <message>
        <source>General error</source>
        <translation>Sammelfehler</translation>
    </message>
    <message>
        <source>A timer ran out</source>
        <translation>Timerüberlauf</translation>
    </message>
    <message>
        <source>Head %1, T1</source>
        <translation>Kopf %1, T1</translation>
    </message>
    <message>
        <source>Head %1, T2</source>
        <translation>Kopf %1, T2</translation>
    </message>
    <message>
        <source>Head %1, error</source>
        <translation>Kopf %1, Fehler</translation>
    </message>
    <message>
        <source>Head %1, warning</source>
        <translation>Kopf %1, Warnung</translation>
    </message>
    <message>
        <source>The pump heats this stage to keep it at this temperature or above; 0 switches that off.</source>
        <translation>Die Pumpe heizt diese Stufe, um sie mindestens auf dieser Temperatur zu halten; 0 schaltet das aus.</translation>
    </message>
    <message>
        <source>T1 minimum</source>
        <translation>T1-Minimum</translation>
    </message>
    <message>
        <source>The first stage is heated to this temperature. Too high a value ends Cryo ready.</source>
        <translation>Die erste Stufe wird auf diese Temperatur geheizt. Ein zu hoher Wert beendet „Kryo bereit“.</translation>
    </message>
    <message>
        <source>T2 minimum</source>
        <translation>T2-Minimum</translation>
    </message>
    <message>
        <source>The second stage is heated to this temperature. Above 20 K it gives its gases off, and the pump needs a regeneration.</source>
        <translation>Die zweite Stufe wird auf diese Temperatur geheizt. Über 20 K gibt sie ihre Gase ab, und die Pumpe muss regeneriert werden.</translation>
    </message>
    <message>
        <source>T1 minimum in force</source>
        <translation>Wirksames T1-Minimum</translation>
    </message>
    <message>
        <source>T2 minimum in force</source>
        <translation>Wirksames T2-Minimum</translation>
    </message>
    <message>
        <source>First stage is regulated</source>
        <translation>Erste Stufe wird geregelt</translation>
    </message>
    <message>
        <source>Ready below T1</source>
        <translation>Bereit unter T1</translation>
    </message>
    <message>
        <source>Ready below T2</source>
        <translation>Bereit unter T2</translation>
    </message>
    <message>
        <source>Cold head starts below</source>
        <translation>Kaltkopf startet unter</translation>
    </message>
    <message>
        <source>P MIN CH ON: roughing ends at this pressure.</source>
        <translation>P MIN CH ON: Bei diesem Druck endet das Vorpumpen.</translation>
    </message>
    <message>
        <source>Forevacuum valve delay</source>
        <translation>Verzögerung Vorvakuumventil</translation>
    </message>
    <message>
        <source>From the signal that the forevacuum pump runs until the valve opens.</source>
        <translation>Von der Meldung „Vorvakuum läuft“ bis zum Öffnen des Ventils.</translation>
    </message>
    <message>
        <source>Highest pressure rise</source>
        <translation>Max. Druckanstieg</translation>
    </message>
    <message>
        <source>Most cycles</source>
        <translation>Max. Zyklen</translation>
    </message>
    <message>
        <source>Compare compressor and cold head</source>
        <translation>Kompressor und Kaltkopf vergleichen</translation>
    </message>
    <message>
        <source>Switch it off where several pumps share a compressor.</source>
        <translation>Ausschalten, wenn sich mehrere Pumpen einen Kompressor teilen.</translation>
    </message>
    <message>
        <source>Resume after a power failure</source>
        <translation>Nach Netzausfall fortsetzen</translation>
    </message>
    <message>
        <source>Critical gas operation</source>
        <translation>Betrieb mit kritischen Gasen</translation>
    </message>
    <message>
        <source>This changes how dangerous gases are released during a warm-up. Ask Leybold first.</source>
        <translation>Das ändert, wie gefährliche Gase beim Aufwärmen freigesetzt werden. Fragen Sie vorher bei Leybold nach.</translation>
    </message>
    <message>
        <source>Master of a large pump</source>
        <translation>Master einer großen Pumpe</translation>
    </message>
    <message>
        <source>This decides which controller leads the others in an iCL 18 000 or larger.</source>
        <translation>Das legt fest, welche Pumpensteuerung in einer iCL 18 000 oder größer die anderen führt.</translation>
    </message>
    <message>
        <source>In service mode the forevacuum valve and pump are switched by hand.</source>
        <translation>Im Servicemodus werden Vorvakuumventil und Vorvakuumpumpe von Hand geschaltet.</translation>
    </message>
    <message>
        <source>Forevacuum valve open</source>
        <translation>Vorvakuumventil offen</translation>
    </message>
    <message>
        <source>Opening the valve on a cold pump lets the forevacuum line into it.</source>
        <translation>Wird das Ventil bei kalter Pumpe geöffnet, strömt Gas aus der Vorvakuumleitung hinein.</translation>
    </message>
    <message>
        <source>Call for forevacuum</source>
        <translation>Vorvakuum anfordern</translation>
    </message>
    <message>
        <source>Operating hours</source>
        <translation>Betriebsstunden</translation>
    </message>
    <message>
        <source>Since total regeneration</source>
        <translation>Seit Totalregeneration</translation>
    </message>
    <message>
        <source>Since fast regeneration</source>
        <translation>Seit Schnellregeneration</translation>
    </message>
    <message>
        <source>Rate-of-rise cycles</source>
        <translation>Druckanstiegszyklen</translation>
    </message>
    <message>
        <source>Regeneration needed</source>
        <translation>Regeneration benötigt</translation>
    </message>
    <message>
        <source>After a power failure</source>
        <translation>Nach Netzausfall</translation>
    </message>
    <message>
        <source>Cool down</source>
        <translation>Einkühlen</translation>
    </message>
    <message>
        <source>Mains status</source>
        <translation>Netzstatus</translation>
    </message>
    <message>
        <source>Always 0 on an iCL pump.</source>
        <translation>Bei einer iCL-Pumpe immer 0.</translation>
    </message>
    <message>
        <source>Software version</source>
        <translation>Softwareversion</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>End of serial number</source>
        <translation>Ende der Seriennummer</translation>
    </message>
    <message>
        <source>A line for each entry, the newest first, by the pump&apos;s own clock. It is read when it is asked for.</source>
        <translation>Eine Zeile je Eintrag, der neueste zuerst, nach der Uhr der Pumpe. Wird nur auf Anforderung gelesen.</translation>
    </message>
    <message>
        <source>Pump motor on</source>
        <translation>Pumpenmotor ein</translation>
    </message>
    <message>
        <source>Roughing valve open</source>
        <translation>Vorpumpventil offen</translation>
    </message>
    <message>
        <source>Gauge TC1 on</source>
        <translation>Messröhre TC1 ein</translation>
    </message>
    <message>
        <source>Power-on reset</source>
        <translation>Einschalt-Reset</translation>
    </message>
    <message>
        <source>Pump phase 1</source>
        <translation>Pumpenphase 1</translation>
    </message>
    <message>
        <source>Pump phase 2</source>
        <translation>Pumpenphase 2</translation>
    </message>
    <message>
        <source>Forevacuum valve flag</source>
        <translation>Merker Vorvakuumventil</translation>
    </message>
    <message>
        <source>Fast became total</source>
        <translation>Schnell wurde total</translation>
    </message>
    <message>
        <source>Fast regeneration flag</source>
        <translation>Merker Schnellregeneration</translation>
    </message>
    <message>
        <source>Cold head running</source>
        <translation>Kaltkopf läuft</translation>
    </message>
    <message>
        <source>Compressor needed</source>
        <translation>Kompressor benötigt</translation>
    </message>
    <message>
        <source>Compressor on</source>
        <translation>Kompressor ein</translation>
    </message>
    <message>
        <source>Forevacuum on</source>
        <translation>Vorvakuum ein</translation>
    </message>
    <message>
        <source>Fore valve open</source>
        <translation>VV-Ventil offen</translation>
    </message>
    <message>
        <source>Gate valve open</source>
        <translation>HV-Ventil offen</translation>
    </message>
    <message>
        <source>Pump is cold</source>
        <translation>Pumpe ist kalt</translation>
    </message>
    <message>
        <source>Pump is warm</source>
        <translation>Pumpe ist warm</translation>
    </message>
    <message>
        <source>Regenerating</source>
        <translation>Regeneration läuft</translation>
    </message>
    <message>
        <source>Regeneration required</source>
        <translation>Regeneration erforderlich</translation>
    </message>
    <message>
        <source>Power was reset</source>
        <translation>Netz war aus</translation>
    </message>
    <message>
        <source>Init done</source>
        <translation>Init erfolgt</translation>
    </message>
    <message>
        <source>Device identification</source>
        <translation>Geräteidentifikation</translation>
    </message>
    <message>
        <source>Software</source>
        <translation>Software</translation>
    </message>
    <message>
        <source>Parameter answers come many cycles late</source>
        <translation>Parameterantworten kommen viele Zyklen zu spät</translation>
    </message>
    <message>
        <source>Parameter tasks are not answered</source>
        <translation>Parameteraufträge werden nicht beantwortet</translation>
    </message>
    <message>
        <source>Pump %1: T2 rises above 20 K</source>
        <translation>Pumpe %1: T2 steigt über 20 K</translation>
    </message>
    <message>
        <source>Pump %1: the T2 sensor is open</source>
        <translation>Pumpe %1: Der T2-Sensor ist unterbrochen</translation>
    </message>
    <message>
        <source>Pump %1: the forevacuum pump does not run</source>
        <translation>Pumpe %1: Die Vorvakuumpumpe läuft nicht</translation>
    </message>
    <message>
        <source>Pump %1: the rate-of-rise test fails</source>
        <translation>Pumpe %1: Der Druckanstiegstest schlägt fehl</translation>
    </message>
    <message>
        <source>Pump %1: the mains fail, once</source>
        <translation>Pumpe %1: Das Netz fällt einmal aus</translation>
    </message>
    <message>
        <source>Pump %1: no command is executable</source>
        <translation>Pumpe %1: Kein Befehl ist ausführbar</translation>
    </message>
    <message>
        <source>Pump %1: the module does not reach it</source>
        <translation>Pumpe %1: Das Modul erreicht sie nicht</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Pumpe</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Element of an array</source>
        <translation>Feldelement</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>einen Befehl</translation>
    </message>
    <message>
        <source>The station file lists no pump %1.</source>
        <translation>Die Stationsdatei nennt keine Pumpe %1.</translation>
    </message>
    <message>
        <source>pump %1</source>
        <translation>Pumpe %1</translation>
    </message>
    <message>
        <source>control enabled</source>
        <translation>Steuerung freigegeben</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>total regeneration</source>
        <translation>Totalregeneration</translation>
    </message>
    <message>
        <source>fast regeneration</source>
        <translation>Schnellregeneration</translation>
    </message>
    <message>
        <source>take the set points</source>
        <translation>Sollwerte übernehmen</translation>
    </message>
    <message>
        <source>reset the error</source>
        <translation>Fehler zurücksetzen</translation>
    </message>
    <message>
        <source>initialise</source>
        <translation>initialisieren</translation>
    </message>
    <message>
        <source>write parameter %1</source>
        <translation>Parameter %1 schreiben</translation>
    </message>
    <message>
        <source>read parameter %1</source>
        <translation>Parameter %1 lesen</translation>
    </message>
    <message>
        <source>parameter %1</source>
        <translation>Parameter %1</translation>
    </message>
    <message>
        <source>Stages 1 and 2, in whole kelvins</source>
        <translation>Stufen 1 und 2, in ganzen Kelvin</translation>
    </message>
    <message>
        <source>Check the pumps and the controller: the module does not tell them.</source>
        <translation>Prüfen Sie Pumpen und Pumpensteuerung: Das Modul meldet sie nicht.</translation>
    </message>
    <message>
        <source>Switch the module and the pump controller off before you connect them. The module&apos;s RS-232 cable goes to X5 of a COOL.DRIVE, or to the rear of a COOLVAC SC that is set to 9600 baud and Remote; the SC lamp is red while that connection is missing.
The module finds the bus speed itself. Its address switches are hexadecimal (2B is 43), and are read when it is switched on. It has a terminator of its own, which is off as delivered.</source>
        <translation>Schalten Sie Modul und Pumpensteuerung aus, bevor Sie sie verbinden. Das RS-232-Kabel des Moduls gehört an X5 eines COOL.DRIVE oder an die Rückseite eines COOLVAC SC, der auf 9600 Baud und Remote steht; solange diese Verbindung fehlt, leuchtet die Lampe SC rot.
Das Modul erkennt die Baudrate des Busses selbst. Seine Adressschalter sind hexadezimal (2B ist 43) und werden beim Einschalten gelesen. Es hat einen eigenen Abschlusswiderstand, der ab Werk ausgeschaltet ist.</translation>
    </message>
    <message>
        <source>Check the cable to the cold head motor, and the controller&apos;s mains and fuses.</source>
        <translation>Prüfen Sie das Kabel zum Kaltkopfmotor sowie Netz und Sicherungen der Pumpensteuerung.</translation>
    </message>
    <message>
        <source>Check the valve, its cable and its compressed air.</source>
        <translation>Prüfen Sie das Ventil, sein Kabel und seine Druckluft.</translation>
    </message>
    <message>
        <source>Check the heater and the cable between pump and controller.</source>
        <translation>Prüfen Sie die Heizung und das Kabel zwischen Pumpe und Pumpensteuerung.</translation>
    </message>
    <message>
        <source>Check the sensor and the cable between pump and controller.</source>
        <translation>Prüfen Sie den Sensor und das Kabel zwischen Pumpe und Pumpensteuerung.</translation>
    </message>
    <message>
        <source>If it returns after a restart, the controller needs service.</source>
        <translation>Tritt dies nach einem Neustart wieder auf, muss die Pumpensteuerung zum Service.</translation>
    </message>
    <message>
        <source>Check the compressor, its cooling water and its control cable.</source>
        <translation>Prüfen Sie den Kompressor, sein Kühlwasser und sein Steuerkabel.</translation>
    </message>
    <message>
        <source>Check the type of the gauge, and its cable.</source>
        <translation>Prüfen Sie den Typ der Messröhre und ihr Kabel.</translation>
    </message>
    <message>
        <source>Check the helium pressure, the heat load, and the pump for a leak.</source>
        <translation>Prüfen Sie Heliumdruck und Wärmelast, und ob die Pumpe ein Leck hat.</translation>
    </message>
    <message>
        <source>Check the forevacuum pump and its line, and the pump for a leak.</source>
        <translation>Prüfen Sie die Vorvakuumpumpe und ihre Leitung, und ob die Pumpe ein Leck hat.</translation>
    </message>
    <message>
        <source>Read the pump&apos;s alarm log and the controller&apos;s display.</source>
        <translation>Lesen Sie den Alarmspeicher der Pumpe und die Anzeige der Pumpensteuerung.</translation>
    </message>
    <message>
        <source>Check what is wired to the external error input.</source>
        <translation>Prüfen Sie, was am Eingang für externe Fehler angeschlossen ist.</translation>
    </message>
    <message>
        <source>Check the high-vacuum valve and its limit switch.</source>
        <translation>Prüfen Sie das HV-Ventil und seinen Endschalter.</translation>
    </message>
    <message>
        <source>Check the forevacuum pump, and its signal to the controller.</source>
        <translation>Prüfen Sie die Vorvakuumpumpe und ihr Signal an die Pumpensteuerung.</translation>
    </message>
    <message>
        <source>Check the temperatures and the program step before you use the pump.</source>
        <translation>Prüfen Sie Temperaturen und Programmschritt, bevor Sie die Pumpe nutzen.</translation>
    </message>
    <message>
        <source>Reading it would acknowledge the pump&apos;s power-up. Take control to read it.</source>
        <translation>Das Lesen würde die Einschaltmeldung der Pumpe quittieren. Übernehmen Sie die Steuerung, um den Wert zu lesen.</translation>
    </message>
    <message>
        <source>The other master does not read this value.</source>
        <translation>Der andere Master liest diesen Wert nicht.</translation>
    </message>
    <message>
        <source>It is cooling down, ready or regenerating, or its cold head runs although Cryo ready has gone.</source>
        <translation>Sie kühlt ein, ist bereit oder regeneriert, oder ihr Kaltkopf läuft, obwohl Cryo ready weggefallen ist.</translation>
    </message>
    <message>
        <source>Reading parameter 513 acknowledges it. While it is set, that parameter is read only under control.</source>
        <translation>Das Lesen von Parameter 513 quittiert es. Solange es gesetzt ist, wird dieser Parameter nur mit übernommener Steuerung gelesen.</translation>
    </message>
    <message>
        <source>Only a change of the start bit starts or stops a pump</source>
        <translation>Nur ein Wechsel des Startbits startet oder stoppt eine Pumpe</translation>
    </message>
    <message>
        <source>Parameter 518 is refused without the enable bit</source>
        <translation>Parameter 518 wird ohne das Freigabebit abgelehnt</translation>
    </message>
    <message>
        <source>Pump %1: someone else starts a regeneration, once</source>
        <translation>Pumpe %1: Jemand anderes startet eine Regeneration, einmalig</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 ist keine Datei.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 is not a Chamberlain history. It was left as it is.</source>
        <translation>%1 ist keine Chamberlain-Historie. Die Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>%1 has format %2, and this version of Chamberlain reads up to format %3. It was left as it is; open it with a newer version.</source>
        <translation>%1 hat Format %2, diese Version von Chamberlain liest bis Format %3. Die Datei bleibt unverändert; öffnen Sie sie mit einer neueren Version.</translation>
    </message>
    <message>
        <source>The disk that holds %1 is full.</source>
        <translation>Der Datenträger mit %1 ist voll.</translation>
    </message>
    <message>
        <source>%1 is damaged. Move it aside to start a new history, or restore it from a backup.</source>
        <translation>%1 ist beschädigt. Verschieben Sie die Datei, um eine neue Historie zu beginnen, oder stellen Sie sie aus einer Sicherung wieder her.</translation>
    </message>
    <message>
        <source>%1 cannot be opened. Check that you may read and write the file and its folder.</source>
        <translation>%1 lässt sich nicht öffnen. Prüfen Sie die Lese- und Schreibrechte für die Datei und ihren Ordner.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>Gap: the block of samples that started here was damaged.</source>
        <translation>Lücke: Der Block von Werten, der hier begann, war beschädigt.</translation>
    </message>
    <message>
        <source>Gap: damaged blocks of the last minutes before this, each with about a quarter of a second of all signals: %1</source>
        <translation>Lücke: beschädigte Blöcke der letzten Minuten davor, jeder mit etwa einer Viertelsekunde aller Signale: %1</translation>
    </message>
    <message>
        <source>%1 is being recorded under another name. Open it by that name.</source>
        <translation>%1 wird unter einem anderen Namen aufgezeichnet. Öffnen Sie die Datei unter diesem Namen.</translation>
    </message>
    <message>
        <source>it was cancelled</source>
        <translation>der Vorgang wurde abgebrochen</translation>
    </message>
    <message>
        <source>the history was changed meanwhile</source>
        <translation>die Historie wurde inzwischen geändert</translation>
    </message>
    <message>
        <source>%1 was changed while it was being read. Try again.</source>
        <translation>%1 wurde während des Lesens geändert. Versuchen Sie es noch einmal.</translation>
    </message>
</context>
<context>
    <name>DeviceAgent</name>
    <message>
        <source>%1 requests are waiting already.</source>
        <translation>Es warten bereits %1 Anfragen.</translation>
    </message>
    <message>
        <source>Control was released before it was sent.</source>
        <translation>Die Steuerung wurde vor dem Senden abgegeben.</translation>
    </message>
    <message>
        <source>The value did not arrive.</source>
        <translation>Der Wert ist nicht eingetroffen.</translation>
    </message>
    <message>
        <source>There is no value: %1.</source>
        <translation>Es gibt keinen Wert: %1.</translation>
    </message>
    <message>
        <source>The device answers.</source>
        <translation>Das Gerät antwortet.</translation>
    </message>
    <message>
        <source>This computer sent nothing for more than %1; it may have been asleep.</source>
        <translation>Dieser Rechner hat länger als %1 nichts gesendet; vielleicht war er im Ruhezustand.</translation>
    </message>
    <message>
        <source>%1 does not answer at address %2 on %3.</source>
        <translation>%1 antwortet nicht unter Adresse %2 an %3.</translation>
    </message>
    <message>
        <source>It was not sent. %1</source>
        <translation>Nicht gesendet. %1</translation>
    </message>
    <message>
        <source>Control had been lost before, and the output may still be on.</source>
        <translation>Die Steuerung war schon vorher verloren, und der Ausgang ist vielleicht noch eingeschaltet.</translation>
    </message>
</context>
<context>
    <name>DeviceNet</name>
    <message>
        <source>Explicit connection</source>
        <translation>Explizite Verbindung</translation>
    </message>
    <message>
        <source>Polled connection</source>
        <translation>Poll-Verbindung</translation>
    </message>
    <message>
        <source>%1 uses another message body format than 8/8.</source>
        <translation>%1 verwendet ein anderes Nachrichtenformat als 8/8.</translation>
    </message>
    <message>
        <source>Check the address in the station file.</source>
        <translation>Prüfen Sie die Adresse in der Stationsdatei.</translation>
    </message>
    <message>
        <source>%1 had dropped its connections; it may have restarted.</source>
        <translation>%1 hatte seine Verbindungen abgebaut; vielleicht gab es einen Neustart.</translation>
    </message>
    <message>
        <source>Another master owns %1, so it is left alone.</source>
        <translation>%1 ist von einem anderen Master belegt und wird daher nicht angesprochen.</translation>
    </message>
    <message>
        <source>Stop that master, or follow its polls with listen_only = true in the station file.</source>
        <translation>Stoppen Sie diesen Master, oder hören Sie seine Abfragen mit listen_only = true in der Stationsdatei mit.</translation>
    </message>
    <message>
        <source>%1 refuses a connection: %2.</source>
        <translation>%1 lehnt eine Verbindung ab: %2.</translation>
    </message>
    <message>
        <source>Check the address in the station file, and restart the device.</source>
        <translation>Prüfen Sie die Adresse in der Stationsdatei und starten Sie das Gerät neu.</translation>
    </message>
    <message>
        <source>%1 has stopped answering on its connection.</source>
        <translation>%1 antwortet auf seiner Verbindung nicht mehr.</translation>
    </message>
    <message>
        <source>%1 does not tell what it is: %2.</source>
        <translation>%1 gibt sich nicht zu erkennen: %2.</translation>
    </message>
    <message>
        <source>its response is too short</source>
        <translation>die Antwort ist zu kurz</translation>
    </message>
    <message>
        <source>%1 refuses to be polled: %2.</source>
        <translation>%1 lehnt das Pollen ab: %2.</translation>
    </message>
    <message>
        <source>Try another packet_rate in the station file.</source>
        <translation>Versuchen Sie eine andere packet_rate in der Stationsdatei.</translation>
    </message>
    <message>
        <source>The polled connection of %1 has timed out.</source>
        <translation>Die Poll-Verbindung von %1 hatte eine Zeitüberschreitung.</translation>
    </message>
    <message>
        <source>Check its power and the bus cable.</source>
        <translation>Prüfen Sie die Versorgung und das Buskabel.</translation>
    </message>
    <message>
        <source>This computer&apos;s MAC ID.</source>
        <translation>Die MAC-ID dieses Rechners.</translation>
    </message>
    <message>
        <source>The expected packet rate. A slave ends its polled connection after four times this without a poll.</source>
        <translation>Die erwartete Paketrate. Nach dem Vierfachen dieser Zeit ohne Abfrage beendet ein Slave seine Poll-Verbindung.</translation>
    </message>
    <message>
        <source>%1 has address %2, which is also the master&apos;s. Give the link another master_address.</source>
        <translation>%1 hat die Adresse %2, die auch der Master hat. Geben Sie der Verbindung eine andere master_address.</translation>
    </message>
    <message>
        <source>Another node on %1 has MAC ID %2, so nothing more is sent.</source>
        <translation>Ein anderer Teilnehmer an %1 hat die MAC-ID %2; daher wird nichts mehr gesendet.</translation>
    </message>
    <message>
        <source>Choose a free master_address in the station file, and open the station again.</source>
        <translation>Wählen Sie in der Stationsdatei eine freie master_address und öffnen Sie die Station erneut.</translation>
    </message>
    <message>
        <source>it lacks the resources for this</source>
        <translation>dafür fehlen die Ressourcen</translation>
    </message>
    <message>
        <source>it does not offer this service</source>
        <translation>dieser Dienst wird nicht angeboten</translation>
    </message>
    <message>
        <source>it does not accept this value</source>
        <translation>dieser Wert wird nicht angenommen</translation>
    </message>
    <message>
        <source>it is in that state already</source>
        <translation>dieser Zustand besteht bereits</translation>
    </message>
    <message>
        <source>it cannot do this in its present state</source>
        <translation>im jetzigen Zustand ist das nicht möglich</translation>
    </message>
    <message>
        <source>this attribute cannot be changed</source>
        <translation>dieses Attribut ist nicht änderbar</translation>
    </message>
    <message>
        <source>it denies the permission</source>
        <translation>die Berechtigung wird verweigert</translation>
    </message>
    <message>
        <source>its operating mode forbids this</source>
        <translation>die Betriebsart lässt das nicht zu</translation>
    </message>
    <message>
        <source>its response would be too long</source>
        <translation>die Antwort wäre zu lang</translation>
    </message>
    <message>
        <source>the request is too short for it</source>
        <translation>die Anfrage ist zu kurz</translation>
    </message>
    <message>
        <source>it has no such attribute</source>
        <translation>dieses Attribut gibt es nicht</translation>
    </message>
    <message>
        <source>the request is too long for it</source>
        <translation>die Anfrage ist zu lang</translation>
    </message>
    <message>
        <source>it has no such object</source>
        <translation>dieses Objekt gibt es nicht</translation>
    </message>
    <message>
        <source>it has no stored value for this</source>
        <translation>dafür ist kein Wert gespeichert</translation>
    </message>
    <message>
        <source>it could not store the value</source>
        <translation>der Wert ließ sich nicht speichern</translation>
    </message>
    <message>
        <source>it reports an error that its vendor defines</source>
        <translation>es meldet einen herstellerspezifischen Fehler</translation>
    </message>
    <message>
        <source>it does not accept a parameter of the request</source>
        <translation>ein Parameter der Anfrage wird nicht angenommen</translation>
    </message>
    <message>
        <source>it gives a reason that is not known here</source>
        <translation>der genannte Grund ist hier unbekannt</translation>
    </message>
    <message>
        <source>another master owns it</source>
        <translation>ein anderer Master belegt es</translation>
    </message>
    <message>
        <source>%1 (error %2)</source>
        <translation>%1 (Fehler %2)</translation>
    </message>
    <message>
        <source>The connection ended meanwhile.</source>
        <translation>Die Verbindung wurde inzwischen beendet.</translation>
    </message>
    <message>
        <source>There is no connection to the device now.</source>
        <translation>Zurzeit besteht keine Verbindung zum Gerät.</translation>
    </message>
</context>
<context>
    <name>DisplayLoss</name>
    <message>
        <source>the loss of the display</source>
        <translation>den Verlust der Anzeige</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The export was cancelled.</source>
        <translation>Der Export wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The export cannot be written: %1.</source>
        <translation>Der Export lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>%1 is a folder. Name a file in it.</source>
        <translation>%1 ist ein Ordner. Geben Sie eine Datei darin an.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>%1 lässt sich nicht schreiben: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>%1 is part of a history. Export to another file.</source>
        <translation>%1 gehört zu einer Historie. Exportieren Sie in eine andere Datei.</translation>
    </message>
    <message>
        <source>The history is damaged, and any part of it may be missing from the export.</source>
        <translation>Die Historie ist beschädigt, und im Export kann ein beliebiger Teil fehlen.</translation>
    </message>
    <message>
        <source>A part of the history is damaged, and is missing from the export.</source>
        <translation>Ein Teil der Historie ist beschädigt und fehlt im Export.</translation>
    </message>
    <message>
        <source>Old samples were deleted by max_age or max_size before the export reached them.</source>
        <translation>Alte Messwerte wurden wegen max_age oder max_size gelöscht, bevor der Export sie erreicht hat.</translation>
    </message>
</context>
<context>
    <name>FrameText</name>
    <message>
        <source>A part of the history is damaged here, and shows as a gap.</source>
        <translation>Ein Teil der Historie ist hier beschädigt und erscheint als Lücke.</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>gegangen</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>not confirmed</source>
        <translation>nicht bestätigt</translation>
    </message>
</context>
<context>
    <name>Guard</name>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 ist nur lesbar.</translation>
    </message>
    <message>
        <source>The link of %1 only listens.</source>
        <translation>Die Verbindung von %1 hört nur mit.</translation>
    </message>
    <message>
        <source>The station file marks %1 as read_only.</source>
        <translation>Die Stationsdatei kennzeichnet %1 als read_only.</translation>
    </message>
    <message>
        <source>%1 is no set point of this part.</source>
        <translation>%1 ist kein Sollwert dieses Geräteteils.</translation>
    </message>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 antwortet nicht.</translation>
    </message>
    <message>
        <source>%1 has not answered yet.</source>
        <translation>%1 hat noch nicht geantwortet.</translation>
    </message>
    <message>
        <source>Control is just changing hands.</source>
        <translation>Die Steuerung wird gerade übergeben.</translation>
    </message>
    <message>
        <source>Take control of %1 first.</source>
        <translation>Übernehmen Sie zuerst die Steuerung von %1.</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>&quot;%1&quot; is no date from 1900 to 2199.</source>
        <translation>„%1“ ist kein Datum von 1900 bis 2199.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in %2 here, which does not convert to its unit in the history, &quot;%3&quot;.</source>
        <translation>„%1“ ist hier in %2 angegeben, was sich nicht in die Einheit der Historie, „%3“, umrechnen lässt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no value of %2.</source>
        <translation>„%1“ ist kein Wert von %2.</translation>
    </message>
    <message>
        <source>Cells like it became gaps: %1.</source>
        <translation>Solche Zellen wurden zu Lücken: %1.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;, either number could be the month.</source>
        <translation>In „%1“ kann jede der beiden Zahlen der Monat sein.</translation>
    </message>
    <message>
        <source>Say which comes first with --date-order dmy, mdy or ymd.</source>
        <translation>Geben Sie mit --date-order dmy, mdy oder ymd an, was zuerst steht.</translation>
    </message>
    <message>
        <source>Say which comes first with --date-order dmy or --date-order mdy.</source>
        <translation>Geben Sie die Reihenfolge mit --date-order dmy oder --date-order mdy an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read with the year first, as %2.</source>
        <translation>„%1“ wurde mit dem Jahr zuerst gelesen, als %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read with the year last, as %2.</source>
        <translation>„%1“ wurde mit dem Jahr zuletzt gelesen, als %2.</translation>
    </message>
    <message>
        <source>If that is wrong, give --date-order dmy or --date-order mdy.</source>
        <translation>Wenn das falsch ist, geben Sie --date-order dmy oder --date-order mdy an.</translation>
    </message>
    <message>
        <source>If the year comes first, give --date-order ymd.</source>
        <translation>Wenn das Jahr zuerst steht, geben Sie --date-order ymd an.</translation>
    </message>
    <message>
        <source>This row has no time, and was left out.</source>
        <translation>Diese Zeile hat keine Zeit und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The names in this row do not line up with the values below.</source>
        <translation>Die Namen in dieser Zeile stehen nicht über ihren Werten.</translation>
    </message>
    <message>
        <source>Give each column one name, with quotes around it if it has spaces.</source>
        <translation>Geben Sie jeder Spalte einen Namen, in Anführungszeichen, wenn er Leerzeichen enthält.</translation>
    </message>
    <message>
        <source>This is a history, and no logger&apos;s file.</source>
        <translation>Das ist eine Historie und keine Logdatei.</translation>
    </message>
    <message>
        <source>Name the history first, and then the file.</source>
        <translation>Nennen Sie zuerst die Historie und dann die Datei.</translation>
    </message>
    <message>
        <source>%1 does not have this import any more.</source>
        <translation>%1 enthält diesen Import nicht mehr.</translation>
    </message>
    <message>
        <source>%1 is damaged where this import lies, so it was left as it is.</source>
        <translation>%1 ist im Bereich dieses Imports beschädigt und blieb deshalb unverändert.</translation>
    </message>
    <message>
        <source>There are more columns than the limit of %1.</source>
        <translation>Es gibt mehr Spalten als die Grenze von %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has its own date, so the file needs no start.</source>
        <translation>„%1“ hat ein eigenes Datum, die Datei braucht also keine Startzeit.</translation>
    </message>
    <message>
        <source>Leave --start out.</source>
        <translation>Lassen Sie --start weg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as seconds since 1904, as LabVIEW counts them.</source>
        <translation>„%1“ wurde als Sekunden seit 1904 gelesen, wie LabVIEW sie zählt.</translation>
    </message>
    <message>
        <source>If they count from 1970, give --epoch unix.</source>
        <translation>Wenn sie ab 1970 zählen, geben Sie --epoch unix an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as a spreadsheet&apos;s day number.</source>
        <translation>„%1“ wurde als Tageszahl einer Tabellenkalkulation gelesen.</translation>
    </message>
    <message>
        <source>If it is elapsed time, give the start with --start.</source>
        <translation>Wenn es verstrichene Zeit ist, geben Sie die Startzeit mit --start an.</translation>
    </message>
    <message>
        <source>Give the start with --start, as in --start 2026-03-01T14:30:00.</source>
        <translation>Geben Sie die Startzeit mit --start an, etwa --start 2026-03-01T14:30:00.</translation>
    </message>
    <message>
        <source>Counted from that epoch, &quot;%1&quot; is no date from 1990 to 2100.</source>
        <translation>Ab dieser Epoche gezählt ist „%1“ kein Datum von 1990 bis 2100.</translation>
    </message>
    <message>
        <source>No column holds a date, and none is headed as a time.</source>
        <translation>Keine Spalte enthält ein Datum, und keine ist als Zeit überschrieben.</translation>
    </message>
    <message>
        <source>If the first column counts seconds, give the start with --start.</source>
        <translation>Wenn die erste Spalte Sekunden zählt, geben Sie die Startzeit mit --start an.</translation>
    </message>
    <message>
        <source>The times, such as &quot;%1&quot;, have no date.</source>
        <translation>Die Zeiten, etwa „%1“, haben kein Datum.</translation>
    </message>
    <message>
        <source>The times, such as &quot;%1&quot;, are elapsed time, and the file does not say when it started.</source>
        <translation>Die Zeiten, etwa „%1“, sind verstrichene Zeit, und die Datei nennt keine Startzeit.</translation>
    </message>
    <message>
        <source>For a spreadsheet&apos;s day numbers, give --epoch spreadsheet.</source>
        <translation>Für Tageszahlen einer Tabellenkalkulation geben Sie --epoch spreadsheet an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as hours and minutes.</source>
        <translation>„%1“ wurde als Stunden und Minuten gelesen.</translation>
    </message>
    <message>
        <source>For minutes and seconds, add (mm:ss) to the heading.</source>
        <translation>Für Minuten und Sekunden ergänzen Sie die Überschrift um (mm:ss).</translation>
    </message>
    <message>
        <source>The times were read as times of day, beginning on %1.</source>
        <translation>Die Zeiten wurden als Uhrzeiten gelesen, beginnend am %1.</translation>
    </message>
    <message>
        <source>The times count from %1, as this line says.</source>
        <translation>Die Zeiten zählen ab %1, wie diese Zeile angibt.</translation>
    </message>
    <message>
        <source>For another start, give --start.</source>
        <translation>Für eine andere Startzeit geben Sie --start an.</translation>
    </message>
    <message>
        <source>The time column is empty, and no Delta_X gives the step between the rows.</source>
        <translation>Die Zeitspalte ist leer, und kein Delta_X nennt den Abstand der Zeilen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no unit of time.</source>
        <translation>„%1“ ist keine Zeiteinheit.</translation>
    </message>
    <message>
        <source>Head the column with ms, s, min, h or d.</source>
        <translation>Überschreiben Sie die Spalte mit ms, s, min, h oder d.</translation>
    </message>
    <message>
        <source>The elapsed time has no unit, and was read as seconds.</source>
        <translation>Die verstrichene Zeit hat keine Einheit und wurde als Sekunden gelesen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time.</source>
        <translation>„%1“ ist keine Zeitangabe.</translation>
    </message>
    <message>
        <source>The file names the time zone %1, but --zone %2 was used.</source>
        <translation>Die Datei nennt die Zeitzone %1, verwendet wurde aber --zone %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not settle the time zone, so this computer&apos;s was used.</source>
        <translation>„%1“ legt die Zeitzone nicht fest, daher wurde die dieses Computers verwendet.</translation>
    </message>
    <message>
        <source>Name the zone, as in --zone Europe/London.</source>
        <translation>Geben Sie die Zone an, etwa mit --zone Europe/London.</translation>
    </message>
    <message>
        <source>Column %1 was read as the fraction of the time&apos;s second.</source>
        <translation>Spalte %1 wurde als Sekundenbruchteil der Zeit gelesen.</translation>
    </message>
    <message>
        <source>Column %1 has no name, and was left out.</source>
        <translation>Spalte %1 hat keinen Namen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The file has no header, so its columns are named after it.</source>
        <translation>Die Datei hat keine Kopfzeile, daher sind ihre Spalten nach ihr benannt.</translation>
    </message>
    <message>
        <source>This row has a time, but was taken for a title. The values begin in line %1.</source>
        <translation>Diese Zeile hat eine Zeit, wurde aber als Titel angesehen. Die Werte beginnen in Zeile %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file has only one row, and no values with a time.</source>
        <translation>Die Datei hat nur eine Zeile und keine Werte mit einer Zeit.</translation>
    </message>
    <message>
        <source>The separator that was given does not occur in the file.</source>
        <translation>Das angegebene Trennzeichen kommt in der Datei nicht vor.</translation>
    </message>
    <message>
        <source>No row has a time and a value beside it.</source>
        <translation>Keine Zeile hat eine Zeit und daneben einen Wert.</translation>
    </message>
    <message>
        <source>A time reads like 2026-03-01 14:30:00, or is a number under a heading such as &quot;Time (s)&quot;. Above the table, the limit is %1 title rows.</source>
        <translation>Eine Zeit sieht aus wie 2026-03-01 14:30:00 oder ist eine Zahl unter einer Überschrift wie „Zeit (s)“. Über der Tabelle dürfen höchstens %1 Titelzeilen stehen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time zone. Write Europe/Berlin, UTC or UTC+01:00.</source>
        <translation>„%1“ ist keine Zeitzone. Schreiben Sie Europe/Berlin, UTC oder UTC+01:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no start time. Write 2026-03-01T14:30:00, or 2026-03-01T14:30:00+01:00.</source>
        <translation>„%1“ ist keine Startzeit. Schreiben Sie 2026-03-01T14:30:00 oder 2026-03-01T14:30:00+01:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no prefix. Use up to 64 letters, digits, spaces, dots, hyphens and underscores.</source>
        <translation>„%1“ ist kein Präfix. Erlaubt sind bis zu 64 Buchstaben, Ziffern, Leerzeichen, Punkte, Bindestriche und Unterstriche.</translation>
    </message>
    <message>
        <source>The import was cancelled.</source>
        <translation>Der Import wurde abgebrochen.</translation>
    </message>
    <message>
        <source>The rows from here on were left out.</source>
        <translation>Die Zeilen ab hier wurden ausgelassen.</translation>
    </message>
    <message>
        <source>A quote is never closed.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>The rows name more signals than the limit of %1.</source>
        <translation>Die Zeilen nennen mehr Signale als die Grenze von %1.</translation>
    </message>
    <message>
        <source>This row has more cells than the header.</source>
        <translation>Diese Zeile hat mehr Zellen als die Kopfzeile.</translation>
    </message>
    <message>
        <source>This row has more cells than the first rows.</source>
        <translation>Diese Zeile hat mehr Zellen als die ersten Zeilen.</translation>
    </message>
    <message>
        <source>A cell that holds the separator needs quotes.</source>
        <translation>Eine Zelle, die das Trennzeichen enthält, braucht Anführungszeichen.</translation>
    </message>
    <message>
        <source>This row lacks a value, and its padding does not show which.</source>
        <translation>In dieser Zeile fehlt ein Wert, und die Füllzeichen zeigen nicht, welcher.</translation>
    </message>
    <message>
        <source>Write --- in its place.</source>
        <translation>Schreiben Sie --- an seine Stelle.</translation>
    </message>
    <message>
        <source>In it and any like it, the last columns were taken to be empty.</source>
        <translation>In ihr und allen ähnlichen wurden die letzten Spalten als leer angesehen.</translation>
    </message>
    <message>
        <source>Another segment begins here, and the time column is empty.</source>
        <translation>Hier beginnt ein weiteres Segment, und die Zeitspalte ist leer.</translation>
    </message>
    <message>
        <source>Split the file, or have LabVIEW write the X values.</source>
        <translation>Teilen Sie die Datei, oder lassen Sie LabVIEW die X-Werte schreiben.</translation>
    </message>
    <message>
        <source>Another header begins here, with other columns.</source>
        <translation>Hier beginnt eine weitere Kopfzeile mit anderen Spalten.</translation>
    </message>
    <message>
        <source>Split the file at this line.</source>
        <translation>Teilen Sie die Datei an dieser Zeile.</translation>
    </message>
    <message>
        <source>The cells beside &quot;%1&quot; do not complete it to a time.</source>
        <translation>Die Zellen neben „%1“ ergänzen es nicht zu einer Zeit.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands where the name of a value is due.</source>
        <translation>„%1“ steht dort, wo der Name eines Werts stehen müsste.</translation>
    </message>
    <message>
        <source>In the column &quot;%1&quot;, the most frequent code, %2, was taken to mean good. Values with other codes became gaps.</source>
        <translation>In der Spalte „%1“ wurde der häufigste Code, %2, als gut angesehen. Werte mit anderen Codes wurden zu Lücken.</translation>
    </message>
    <message>
        <source>The same names go round in the column &quot;%1&quot;, but all rows were read as values of the same signals.</source>
        <translation>In der Spalte „%1“ wechseln sich dieselben Namen ab, doch alle Zeilen wurden als Werte derselben Signale gelesen.</translation>
    </message>
    <message>
        <source>If it names the signal of each row, head it &quot;Tag&quot;.</source>
        <translation>Wenn sie das Signal jeder Zeile nennt, geben Sie ihr die Überschrift „Tag“.</translation>
    </message>
    <message>
        <source>Each row is one value of a tag, so the column &quot;%1&quot; was left out.</source>
        <translation>Jede Zeile ist ein Wert einer Variablen, daher wurde die Spalte „%1“ ausgelassen.</translation>
    </message>
    <message>
        <source>The history has %1 as text, so its numbers became text too.</source>
        <translation>Die Historie führt %1 als Text, daher wurden auch seine Zahlen zu Text.</translation>
    </message>
    <message>
        <source>To keep them apart, give --prefix NAME.</source>
        <translation>Um sie getrennt zu halten, geben Sie --prefix NAME an.</translation>
    </message>
    <message>
        <source>A row for each value of a tag, from line %1</source>
        <translation>Eine Zeile je Wert einer Variablen, ab Zeile %1</translation>
    </message>
    <message>
        <source>Each value after its name, from line %1</source>
        <translation>Jeder Wert nach seinem Namen, ab Zeile %1</translation>
    </message>
    <message>
        <source>A time and a value column for each signal, from line %1</source>
        <translation>Eine Zeit- und eine Wertspalte je Signal, ab Zeile %1</translation>
    </message>
    <message>
        <source>A column for each signal, from line %1</source>
        <translation>Eine Spalte je Signal, ab Zeile %1</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>runs of tabs</source>
        <translation>Folgen von Tabulatoren</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>Tabulatoren</translation>
    </message>
    <message>
        <source>Separated by %1, with the decimal mark &quot;%2&quot;</source>
        <translation>Getrennt durch %1, mit dem Dezimalzeichen „%2“</translation>
    </message>
    <message>
        <source>date and time</source>
        <translation>Datum und Uhrzeit</translation>
    </message>
    <message>
        <source>seconds since 1970</source>
        <translation>Sekunden seit 1970</translation>
    </message>
    <message>
        <source>milliseconds since 1970</source>
        <translation>Millisekunden seit 1970</translation>
    </message>
    <message>
        <source>microseconds since 1970</source>
        <translation>Mikrosekunden seit 1970</translation>
    </message>
    <message>
        <source>nanoseconds since 1970</source>
        <translation>Nanosekunden seit 1970</translation>
    </message>
    <message>
        <source>seconds since 1904</source>
        <translation>Sekunden seit 1904</translation>
    </message>
    <message>
        <source>a spreadsheet&apos;s day numbers</source>
        <translation>Tageszahlen einer Tabellenkalkulation</translation>
    </message>
    <message>
        <source>times of day from %1 on</source>
        <translation>Uhrzeiten ab %1</translation>
    </message>
    <message>
        <source>time since %1, counted in units of %2 s</source>
        <translation>Zeit seit %1, gezählt in Einheiten von %2 s</translation>
    </message>
    <message>
        <source>Column %1: %2, newest first</source>
        <translation>Spalte %1: %2, neueste zuerst</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Zellen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>%1, unless a time has its own</source>
        <translation>%1, sofern eine Zeit keine eigene hat</translation>
    </message>
    <message>
        <source>First time</source>
        <translation>Erste Zeit</translation>
    </message>
    <message>
        <source>Last time</source>
        <translation>Letzte Zeit</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unit</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Erster Wert</translation>
    </message>
    <message>
        <source>In the history</source>
        <translation>In der Historie</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>flag</source>
        <translation>Flag</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>merged</source>
        <translation>zusammengeführt</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>Rows that name no tag were left out.</source>
        <translation>Zeilen ohne Variablennamen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Say which is the decimal mark with --decimal &apos;.&apos; or --decimal &apos;,&apos;.</source>
        <translation>Geben Sie das Dezimalzeichen mit --decimal &apos;.&apos; oder --decimal &apos;,&apos; an.</translation>
    </message>
    <message>
        <source>Some numbers have a decimal point, and others a decimal comma.</source>
        <translation>Manche Zahlen haben einen Dezimalpunkt, andere ein Dezimalkomma.</translation>
    </message>
    <message>
        <source>The mark in &quot;%1&quot; may be a decimal mark or may group thousands.</source>
        <translation>Das Zeichen in „%1“ kann ein Dezimal- oder ein Tausendertrennzeichen sein.</translation>
    </message>
    <message>
        <source>There is no column of values beside the time.</source>
        <translation>Neben der Zeit gibt es keine Spalte mit Werten.</translation>
    </message>
    <message>
        <source>The elapsed time turns back at &quot;%1&quot;.</source>
        <translation>Die verstrichene Zeit springt bei „%1“ zurück.</translation>
    </message>
    <message>
        <source>If another run begins here, split the file and give each part its start.</source>
        <translation>Wenn hier eine weitere Messung beginnt, teilen Sie die Datei und geben Sie jedem Teil seine Startzeit.</translation>
    </message>
    <message>
        <source>%1 does not exist in the zone %2, so the logger did not follow summer time.</source>
        <translation>%1 gibt es in der Zeitzone %2 nicht, der Logger ist also der Sommerzeit nicht gefolgt.</translation>
    </message>
    <message>
        <source>Give its fixed offset, as in --zone %1.</source>
        <translation>Geben Sie seinen festen Versatz an, etwa --zone %1.</translation>
    </message>
    <message>
        <source>%1 lies in the hour that autumn repeats, which the file has only once. It was read as winter time.</source>
        <translation>%1 liegt in der Stunde, die sich im Herbst wiederholt, und die Datei hat sie nur einmal. Sie wurde als Winterzeit gelesen.</translation>
    </message>
    <message>
        <source>%1 lies in the hour that autumn repeats, which the file has only once. It was read as summer time.</source>
        <translation>%1 liegt in der Stunde, die sich im Herbst wiederholt, und die Datei hat sie nur einmal. Sie wurde als Sommerzeit gelesen.</translation>
    </message>
    <message>
        <source>If the logger did not follow summer time, give its fixed offset, as in --zone UTC+01:00.</source>
        <translation>Wenn der Logger der Sommerzeit nicht gefolgt ist, geben Sie seinen festen Versatz an, etwa --zone UTC+01:00.</translation>
    </message>
    <message>
        <source>Give the start with --start.</source>
        <translation>Geben Sie die Startzeit mit --start an.</translation>
    </message>
    <message>
        <source>The start could be the time in this line or that in line %1.</source>
        <translation>Die Startzeit könnte die Zeit in dieser Zeile oder die in Zeile %1 sein.</translation>
    </message>
    <message>
        <source>The file changed while it was read.</source>
        <translation>Die Datei hat sich beim Lesen geändert.</translation>
    </message>
    <message>
        <source>%1 has a second value at the same time.</source>
        <translation>%1 hat zur selben Zeit einen zweiten Wert.</translation>
    </message>
    <message>
        <source>Rows like this one were kept: %1. Check that they belong to one signal, and that no column holds a part of the time.</source>
        <translation>Zeilen wie diese wurden behalten: %1. Prüfen Sie, ob sie zu einem Signal gehören und ob keine Spalte einen Teil der Zeit enthält.</translation>
    </message>
    <message>
        <source>The last time, %1 UTC, lies more than a year ahead.</source>
        <translation>Die letzte Zeit, %1 UTC, liegt mehr als ein Jahr in der Zukunft.</translation>
    </message>
    <message>
        <source>The history is that of a simulation, so these values will be shown as simulated.</source>
        <translation>Die Historie stammt aus einer Simulation, daher werden diese Werte als simuliert angezeigt.</translation>
    </message>
    <message>
        <source>Real values belong in another history.</source>
        <translation>Echte Werte gehören in eine andere Historie.</translation>
    </message>
    <message>
        <source>The history already has signals of these names, and the file&apos;s values are merged into them: %1.</source>
        <translation>Die Historie hat schon Signale mit diesen Namen, und die Werte der Datei werden mit ihnen zusammengeführt: %1.</translation>
    </message>
    <message>
        <source>If they are from another instrument, import with --prefix NAME to keep them apart. --undo takes an import back.</source>
        <translation>Wenn sie von einem anderen Gerät stammen, importieren Sie mit --prefix NAME, um sie getrennt zu halten. --undo nimmt einen Import zurück.</translation>
    </message>
</context>
<context>
    <name>Iseg</name>
    <message>
        <source>Channel %1 has exceeded its current trip.</source>
        <translation>Kanal %1 hat seine Stromauslöseschwelle überschritten.</translation>
    </message>
    <message>
        <source>Channel %1 has exceeded the hardware current limit.</source>
        <translation>Kanal %1 hat die Hardware-Stromgrenze überschritten.</translation>
    </message>
    <message>
        <source>Channel %1 has exceeded the voltage limit.</source>
        <translation>Kanal %1 hat die Spannungsgrenze überschritten.</translation>
    </message>
    <message>
        <source>Channel %1 has had a regulation error.</source>
        <translation>Kanal %1 hatte einen Regelfehler.</translation>
    </message>
    <message>
        <source>The safety loop has been open, and all channels are cut off.</source>
        <translation>Die Sicherheitsschleife war offen; alle Kanäle sind abgeschaltet.</translation>
    </message>
    <message>
        <source>Close the loop and reset it. Then set the voltages and switch on.</source>
        <translation>Schließen Sie die Schleife und setzen Sie sie zurück. Stellen Sie dann die Spannungen ein und schalten Sie ein.</translation>
    </message>
    <message>
        <source>A supply voltage is more than 5 % off, or the board is above 55 °C.</source>
        <translation>Eine Versorgungsspannung weicht um mehr als 5 % ab, oder die Platine ist wärmer als 55 °C.</translation>
    </message>
    <message>
        <source>Check the crate&apos;s power supply and fans.</source>
        <translation>Prüfen Sie Netzteil und Lüfter des Crates.</translation>
    </message>
    <message>
        <source>The hardware voltage limit is too low to switch on.</source>
        <translation>Die Hardware-Spannungsgrenze ist zum Einschalten zu niedrig.</translation>
    </message>
    <message>
        <source>With all channels off, raise Vmax on the front panel. Then reset the safety loop.</source>
        <translation>Erhöhen Sie Vmax an der Frontplatte, während alle Kanäle aus sind. Setzen Sie dann die Sicherheitsschleife zurück.</translation>
    </message>
    <message>
        <source>Check its load and cable, then reset the channel&apos;s faults.</source>
        <translation>Prüfen Sie Last und Kabel, und setzen Sie dann die Störungen des Kanals zurück.</translation>
    </message>
    <message>
        <source>The board is above 55 °C, and has switched its high voltage off.</source>
        <translation>Die Platine ist wärmer als 55 °C und hat ihre Hochspannung abgeschaltet.</translation>
    </message>
    <message>
        <source>Check the crate&apos;s fans.</source>
        <translation>Prüfen Sie die Lüfter des Crates.</translation>
    </message>
    <message>
        <source>The module is of class %1, not of class %2 as the station file says.</source>
        <translation>Das Modul hat Klasse %1, nicht Klasse %2 wie in der Stationsdatei.</translation>
    </message>
    <message>
        <source>Check its address and device_class. Its values are scaled by its true class.</source>
        <translation>Prüfen Sie Adresse und device_class. Die Werte werden nach der tatsächlichen Klasse skaliert.</translation>
    </message>
    <message>
        <source>The module does not answer access 0x%1, without which its values cannot be scaled.</source>
        <translation>Das Modul beantwortet den Zugriff 0x%1 nicht, ohne den sich seine Werte nicht skalieren lassen.</translation>
    </message>
    <message>
        <source>Check that it is an EHQ of class 0, 1, 2, 3, 6 or 7.</source>
        <translation>Prüfen Sie, ob es ein EHQ der Klasse 0, 1, 2, 3, 6 oder 7 ist.</translation>
    </message>
    <message>
        <source>This reaches every module on the bus.</source>
        <translation>Das betrifft jedes Modul am Bus.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>Modul</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Bus</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Störungen</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Supplies and temperature</source>
        <translation>Versorgung und Temperatur</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>All channels at once</source>
        <translation>Alle Kanäle zugleich</translation>
    </message>
    <message>
        <source>Discharge relay closes on</source>
        <translation>Entladerelais schließt bei</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Kenndaten</translation>
    </message>
    <message>
        <source>This module</source>
        <translation>Dieses Modul</translation>
    </message>
    <message>
        <source>Every module on the bus</source>
        <translation>Alle Module am Bus</translation>
    </message>
    <message>
        <source>Emergency cut-off</source>
        <translation>Notabschaltung</translation>
    </message>
    <message>
        <source>Cuts off every channel under control without a ramp, and sets its voltage to 0.</source>
        <translation>Schaltet jeden gesteuerten Kanal ohne Rampe ab und setzt seine Spannung auf 0.</translation>
    </message>
    <message>
        <source>Reset safety loop</source>
        <translation>Schleife zurücksetzen</translation>
    </message>
    <message>
        <source>Clears the message that the safety loop was open, or the hardware voltage limit too low. The channels stay off.</source>
        <translation>Löscht die Meldung, dass die Sicherheitsschleife offen oder die Hardware-Spannungsgrenze zu niedrig war. Die Kanäle bleiben aus.</translation>
    </message>
    <message>
        <source>Save to EEPROM</source>
        <translation>Im EEPROM speichern</translation>
    </message>
    <message>
        <source>Stores the set values and settings, which the module has from then on after power-up. It takes 10 s, for which every module on the bus is stopped.</source>
        <translation>Speichert Sollwerte und Einstellungen, mit denen das Modul künftig startet. Das dauert 10 s; so lange ist jedes Modul am Bus gestoppt.</translation>
    </message>
    <message>
        <source>Log off and on</source>
        <translation>Ab- und anmelden</translation>
    </message>
    <message>
        <source>Makes the module announce itself and its class.</source>
        <translation>Veranlasst das Modul, sich mit seiner Klasse zu melden.</translation>
    </message>
    <message>
        <source>NMT start</source>
        <translation>NMT Start</translation>
    </message>
    <message>
        <source>Returns to the operational state.</source>
        <translation>Kehrt in den Zustand „Operational“ zurück.</translation>
    </message>
    <message>
        <source>NMT stop</source>
        <translation>NMT Stopp</translation>
    </message>
    <message>
        <source>Enters the prepared state, in which settings are stored for good.</source>
        <translation>Wechselt in den Zustand „Prepared“, in dem Einstellungen dauerhaft gespeichert werden.</translation>
    </message>
    <message>
        <source>NMT reset CAN</source>
        <translation>NMT Reset CAN</translation>
    </message>
    <message>
        <source>Starts the CAN interface anew.</source>
        <translation>Startet die CAN-Schnittstelle neu.</translation>
    </message>
    <message>
        <source>NMT reset hardware</source>
        <translation>NMT Reset Hardware</translation>
    </message>
    <message>
        <source>Restarts as after power-up: all high voltage drops without a ramp.</source>
        <translation>Startet neu wie nach dem Einschalten: Alle Hochspannungen fallen ohne Rampe ab.</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>It keeps its voltage.</source>
        <translation>Er behält seine Spannung.</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Switch the high voltage on?</source>
        <translation>Hochspannung einschalten?</translation>
    </message>
    <message>
        <source>Ramps up to the set voltage.</source>
        <translation>Fährt mit Rampe auf die Sollspannung.</translation>
    </message>
    <message>
        <source>Ramp down</source>
        <translation>Abfahren</translation>
    </message>
    <message>
        <source>Switches off, at the ramp speed.</source>
        <translation>Schaltet mit der eingestellten Rampe aus.</translation>
    </message>
    <message>
        <source>Switches off without a ramp, and sets the voltage to 0.</source>
        <translation>Schaltet ohne Rampe ab und setzt die Spannung auf 0.</translation>
    </message>
    <message>
        <source>Reset faults</source>
        <translation>Störungs-Reset</translation>
    </message>
    <message>
        <source>Reset the trip and the other faults? What they switched off stays off.</source>
        <translation>Auslösung und übrige Störungen zurücksetzen? Was sie abgeschaltet haben, bleibt aus.</translation>
    </message>
    <message>
        <source>Clears the trip, the limit errors and the regulation error.</source>
        <translation>Löscht die Auslösung, die Grenzwertfehler und den Regelfehler.</translation>
    </message>
    <message>
        <source>The module keeps its own set points. Take control first, and then set them.</source>
        <translation>Das Modul behält seine eigenen Sollwerte. Übernehmen Sie zuerst die Steuerung und stellen Sie sie dann ein.</translation>
    </message>
    <message>
        <source>Control was released first.</source>
        <translation>Die Steuerung wurde vorher abgegeben.</translation>
    </message>
    <message>
        <source>It was not sent: the module was lost.</source>
        <translation>Nicht gesendet: Das Modul ist nicht mehr erreichbar.</translation>
    </message>
    <message>
        <source>It was not sent: the module did not answer a read before it.</source>
        <translation>Nicht gesendet: Das Modul hat einen vorangehenden Lesezugriff nicht beantwortet.</translation>
    </message>
    <message>
        <source>It was sent, but the module did not answer afterwards.</source>
        <translation>Gesendet, aber das Modul hat danach nicht geantwortet.</translation>
    </message>
    <message>
        <source>Take control of %1.ch%2 first.</source>
        <translation>Übernehmen Sie zuerst die Steuerung von %1.ch%2.</translation>
    </message>
    <message>
        <source>It would reach every module, and the station file marks %1 as read_only.</source>
        <translation>Das beträfe jedes Modul, und die Stationsdatei kennzeichnet %1 als read_only.</translation>
    </message>
    <message>
        <source>This module has no %1.</source>
        <translation>Dieses Modul hat kein %1.</translation>
    </message>
    <message>
        <source>The module has no channels.</source>
        <translation>Das Modul hat keine Kanäle.</translation>
    </message>
    <message>
        <source>The module kept another value.</source>
        <translation>Das Modul hat einen anderen Wert behalten.</translation>
    </message>
    <message>
        <source>No channel is under control. Take control first.</source>
        <translation>Kein Kanal wird gesteuert. Übernehmen Sie zuerst die Steuerung.</translation>
    </message>
    <message>
        <source>This module has no channel %1.</source>
        <translation>Dieses Modul hat keinen Kanal %1.</translation>
    </message>
    <message>
        <source>The module did not announce itself.</source>
        <translation>Das Modul hat sich nicht gemeldet.</translation>
    </message>
    <message>
        <source>It was sent. Modules do not answer NMT services.</source>
        <translation>Gesendet. Module beantworten NMT-Dienste nicht.</translation>
    </message>
    <message>
        <source>The channel did not stay on.</source>
        <translation>Der Kanal ist nicht eingeschaltet geblieben.</translation>
    </message>
    <message>
        <source>Channel %1 has a fault. Reset its faults first.</source>
        <translation>Kanal %1 hat eine Störung. Setzen Sie sie zuerst zurück.</translation>
    </message>
    <message>
        <source>The safety loop has been open. Close it and reset it first.</source>
        <translation>Die Sicherheitsschleife war offen. Schließen Sie sie zuerst und setzen Sie sie zurück.</translation>
    </message>
    <message>
        <source>The set voltage of %1 V is above the station file&apos;s max_voltage of %2 V. Lower it first.</source>
        <translation>Die Sollspannung von %1 V liegt über max_voltage der Stationsdatei, %2 V. Senken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>A switch-off came first.</source>
        <translation>Ein Ausschaltbefehl kam zuvor.</translation>
    </message>
    <message>
        <source>The module did not cut off.</source>
        <translation>Das Modul hat nicht abgeschaltet.</translation>
    </message>
    <message>
        <source>The fault is still there.</source>
        <translation>Die Störung steht noch an.</translation>
    </message>
    <message>
        <source>The safety loop is still open, or the hardware voltage limit too low.</source>
        <translation>Die Sicherheitsschleife ist noch offen oder die Hardware-Spannungsgrenze zu niedrig.</translation>
    </message>
    <message>
        <source>The module is still saving.</source>
        <translation>Das Modul speichert noch.</translation>
    </message>
    <message>
        <source>The module&apos;s class. Without it, it is discovered.</source>
        <translation>Die Klasse des Moduls. Ohne Angabe wird sie ermittelt.</translation>
    </message>
    <message>
        <source>How many channels to list. Without it, all.</source>
        <translation>Anzahl der angezeigten Kanäle. Ohne Angabe alle.</translation>
    </message>
    <message>
        <source>The highest set voltage of each channel in V. The last holds for all after it.</source>
        <translation>Die höchste Sollspannung jedes Kanals in V. Der letzte Wert gilt für alle folgenden.</translation>
    </message>
    <message>
        <source>A module of class %1 has at most %2 channels.</source>
        <translation>Ein Modul der Klasse %1 hat höchstens %2 Kanäle.</translation>
    </message>
    <message>
        <source>max_voltage has %1 values. Give one for all channels, or up to %2.</source>
        <translation>max_voltage hat %1 Werte. Geben Sie einen für alle Kanäle an oder bis zu %2.</translation>
    </message>
    <message>
        <source>An EHQ cannot run at this link&apos;s bit rate. Use 20000, 50000, 100000, 125000, 250000, 500000 or 1000000.</source>
        <translation>Ein EHQ unterstützt die Bitrate dieser Verbindung nicht. Verwenden Sie 20000, 50000, 100000, 125000, 250000, 500000 oder 1000000.</translation>
    </message>
    <message>
        <source>Log-on</source>
        <translation>Anmeldung</translation>
    </message>
    <message>
        <source>The module has not told its class and nominal values.</source>
        <translation>Das Modul hat seine Klasse und seine Nennwerte nicht mitgeteilt.</translation>
    </message>
    <message>
        <source>A module of class 7 has a fixed filter.</source>
        <translation>Ein Modul der Klasse 7 hat ein festes Filter.</translation>
    </message>
    <message>
        <source>The channels have different nominal values. Set them one by one.</source>
        <translation>Die Kanäle haben verschiedene Nennwerte. Stellen Sie sie einzeln ein.</translation>
    </message>
    <message>
        <source>%1 would be rounded to 0, which means no trip. The least is %2.</source>
        <translation>%1 würde auf 0 gerundet, also „keine Auslösung“. Der kleinste Wert ist %2.</translation>
    </message>
    <message>
        <source>Fault in a channel</source>
        <translation>Störung in einem Kanal</translation>
    </message>
    <message>
        <source>Ramping</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Settling</source>
        <translation>Schwingt ein</translation>
    </message>
    <message>
        <source>A channel ramps or is not yet stable.</source>
        <translation>Ein Kanal fährt eine Rampe oder ist noch nicht stabil.</translation>
    </message>
    <message>
        <source>Safety loop closed</source>
        <translation>Sicherheitsschleife zu</translation>
    </message>
    <message>
        <source>Once the loop has been open, this stays off until it is reset.</source>
        <translation>War die Schleife offen, bleibt dies bis zum Zurücksetzen aus.</translation>
    </message>
    <message>
        <source>Supplies and temperature good</source>
        <translation>Versorgung und Temperatur OK</translation>
    </message>
    <message>
        <source>Hardware voltage limit high enough</source>
        <translation>Hardware-Spannungsgrenze reicht aus</translation>
    </message>
    <message>
        <source>Saving to EEPROM</source>
        <translation>Speichert im EEPROM</translation>
    </message>
    <message>
        <source>+24 V</source>
        <translation>+24 V</translation>
    </message>
    <message>
        <source>+15 V</source>
        <translation>+15 V</translation>
    </message>
    <message>
        <source>+5 V</source>
        <translation>+5 V</translation>
    </message>
    <message>
        <source>−15 V</source>
        <translation>−15 V</translation>
    </message>
    <message>
        <source>−5 V</source>
        <translation>−5 V</translation>
    </message>
    <message>
        <source>Board temperature</source>
        <translation>Platinentemperatur</translation>
    </message>
    <message>
        <source>The module measures it every five minutes, and switches off above 55 °C.</source>
        <translation>Das Modul misst sie alle fünf Minuten und schaltet über 55 °C ab.</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Device class</source>
        <translation>Geräteklasse</translation>
    </message>
    <message>
        <source>Classes 1, 2 and 3 can be told apart only when the module logs on.</source>
        <translation>Die Klassen 1, 2 und 3 sind nur beim Anmelden des Moduls zu unterscheiden.</translation>
    </message>
    <message>
        <source>Nominal voltage</source>
        <translation>Nennspannung</translation>
    </message>
    <message>
        <source>Nominal current</source>
        <translation>Nennstrom</translation>
    </message>
    <message>
        <source>Hardware voltage limit</source>
        <translation>Hardware-Spannungsgrenze</translation>
    </message>
    <message>
        <source>Hardware current limit</source>
        <translation>Hardware-Stromgrenze</translation>
    </message>
    <message>
        <source>Ramp speed</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>For all channels. At most a tenth of the nominal voltage a second.</source>
        <translation>Für alle Kanäle. Höchstens ein Zehntel der Nennspannung pro Sekunde.</translation>
    </message>
    <message>
        <source>Kill on a fault</source>
        <translation>Kill bei Störung</translation>
    </message>
    <message>
        <source>A trip or the current limit switches the channel off. Other classes have this for each channel.</source>
        <translation>Eine Auslösung oder die Stromgrenze schaltet den Kanal ab. Andere Klassen haben das je Kanal.</translation>
    </message>
    <message>
        <source>Averaging or fine adjustment</source>
        <translation>Mittelung oder Feinabgleich</translation>
    </message>
    <message>
        <source>Classes 1, 2 and 3 average their readings, classes 0 and 6 adjust finely, class 7 does both.</source>
        <translation>Die Klassen 1, 2 und 3 mitteln ihre Messwerte, die Klassen 0 und 6 gleichen fein ab, Klasse 7 tut beides.</translation>
    </message>
    <message>
        <source>ADC filter frequency</source>
        <translation>ADC-Filterfrequenz</translation>
    </message>
    <message>
        <source>Class 7 reports its samples per second, which cannot be changed.</source>
        <translation>Klasse 7 meldet ihre Abtastrate, die sich nicht ändern lässt.</translation>
    </message>
    <message>
        <source>Error detection above</source>
        <translation>Fehlererkennung über</translation>
    </message>
    <message>
        <source>Set voltage of all channels</source>
        <translation>Sollspannung aller Kanäle</translation>
    </message>
    <message>
        <source>One frame for all channels. It needs control of each.</source>
        <translation>Ein Telegramm für alle Kanäle. Dazu muss jeder gesteuert werden.</translation>
    </message>
    <message>
        <source>Current trip of all channels</source>
        <translation>Auslösestrom aller Kanäle</translation>
    </message>
    <message>
        <source>One frame for all channels. 0 means no trip.</source>
        <translation>Ein Telegramm für alle Kanäle. 0 heißt: keine Auslösung.</translation>
    </message>
    <message>
        <source>Current limit</source>
        <translation>Stromgrenze</translation>
    </message>
    <message>
        <source>Voltage limit</source>
        <translation>Spannungsgrenze</translation>
    </message>
    <message>
        <source>Current trip</source>
        <translation>Auslösestrom</translation>
    </message>
    <message>
        <source>Safety loop open</source>
        <translation>Sicherheitsschleife offen</translation>
    </message>
    <message>
        <source>Regulation error</source>
        <translation>Regelfehler</translation>
    </message>
    <message>
        <source>All channels off</source>
        <translation>Alle Kanäle aus</translation>
    </message>
    <message>
        <source>Then all channels are cut off without a ramp, and the optional relay discharges them.</source>
        <translation>Dann werden alle Kanäle ohne Rampe abgeschaltet, und das optionale Relais entlädt sie.</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>Storing it stops and starts every module on the bus.</source>
        <translation>Das Speichern stoppt und startet jedes Modul am Bus.</translation>
    </message>
    <message>
        <source>The rate holds from the next reset on. All modules and the station file must then have the same one.</source>
        <translation>Die Bitrate gilt ab dem nächsten Reset. Alle Module und die Stationsdatei müssen dann dieselbe haben.</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>Error messages</source>
        <translation>Fehlermeldungen</translation>
    </message>
    <message>
        <source>This changes the module&apos;s identifiers, so other programs may lose it.</source>
        <translation>Das ändert die Identifier des Moduls; andere Programme finden es dann vielleicht nicht mehr.</translation>
    </message>
    <message>
        <source>Passive</source>
        <translation>Passiv</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>An active module reports a fault at once, without being asked.</source>
        <translation>Ein aktives Modul meldet eine Störung sofort und ungefragt.</translation>
    </message>
    <message>
        <source>True board temperature</source>
        <translation>Wahre Platinentemperatur</translation>
    </message>
    <message>
        <source>Each shifts its temperature reading to this value.</source>
        <translation>Jedes gleicht seine Temperaturmessung auf diesen Wert ab.</translation>
    </message>
    <message>
        <source>Set voltage</source>
        <translation>Sollspannung</translation>
    </message>
    <message>
        <source>Up to the nominal voltage, and the station file&apos;s max_voltage.</source>
        <translation>Bis zur Nennspannung und bis max_voltage der Stationsdatei.</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>0 means none. It is the set current of classes 6 and 7; class 7 limits to it, and needs control.</source>
        <translation>0 heißt: keine Auslösung. Bei den Klassen 6 und 7 ist dies der Sollstrom; Klasse 7 begrenzt darauf und muss dazu gesteuert werden.</translation>
    </message>
    <message>
        <source>A trip or the current limit switches the channel off without a ramp.</source>
        <translation>Eine Auslösung oder die Stromgrenze schaltet den Kanal ohne Rampe ab.</translation>
    </message>
    <message>
        <source>Output on</source>
        <translation>Ausgang ein</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>Ausgelöst</translation>
    </message>
    <message>
        <source>Current limit exceeded</source>
        <translation>Stromgrenze überschritten</translation>
    </message>
    <message>
        <source>Voltage limit exceeded</source>
        <translation>Spannungsgrenze überschritten</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Notabgeschaltet</translation>
    </message>
    <message>
        <source>Input error</source>
        <translation>Eingabefehler</translation>
    </message>
    <message>
        <source>The module has ignored a value.</source>
        <translation>Das Modul hat einen Wert ignoriert.</translation>
    </message>
    <message>
        <source>Defective</source>
        <translation>Defekt</translation>
    </message>
    <message>
        <source>The time from the sampling to the request, in a time-traced reading.</source>
        <translation>Die Zeit von der Abtastung bis zur Anfrage, bei einer Messung mit Zeitangabe.</translation>
    </message>
    <message>
        <source>Age of the voltage</source>
        <translation>Alter des Spannungswerts</translation>
    </message>
    <message>
        <source>Age of the current</source>
        <translation>Alter des Stromwerts</translation>
    </message>
    <message>
        <source>The safety loop is open</source>
        <translation>Die Sicherheitsschleife ist offen</translation>
    </message>
    <message>
        <source>The 24 V supply is low</source>
        <translation>Die 24-V-Versorgung ist zu niedrig</translation>
    </message>
    <message>
        <source>The board is above 55 °C</source>
        <translation>Die Platine ist wärmer als 55 °C</translation>
    </message>
    <message>
        <source>It is set to passive message mode</source>
        <translation>Passiver Meldemodus ist eingestellt</translation>
    </message>
    <message>
        <source>The on/off mask keeps the bit of a channel that has tripped</source>
        <translation>Die Ein/Aus-Maske behält das Bit eines ausgelösten Kanals</translation>
    </message>
    <message>
        <source>Channel 0 has a short circuit</source>
        <translation>Kanal 0 hat einen Kurzschluss</translation>
    </message>
    <message>
        <source>Channel 0 gets a voltage from outside</source>
        <translation>An Kanal 0 liegt Fremdspannung</translation>
    </message>
    <message>
        <source>Channel 0 does not regulate</source>
        <translation>Kanal 0 regelt nicht</translation>
    </message>
    <message>
        <source>The hardware voltage limit is too low</source>
        <translation>Die Hardware-Spannungsgrenze ist zu niedrig</translation>
    </message>
    <message>
        <source>Channel %1 draws half its nominal current more</source>
        <translation>Kanal %1 zieht zusätzlich den halben Nennstrom</translation>
    </message>
    <message>
        <source>The module does not say which channels are on.</source>
        <translation>Das Modul meldet nicht, welche Kanäle eingeschaltet sind.</translation>
    </message>
    <message>
        <source>The module did not switch.</source>
        <translation>Das Modul hat nicht geschaltet.</translation>
    </message>
    <message>
        <source>To every module: %1</source>
        <translation>An alle Module: %1</translation>
    </message>
    <message>
        <source>The module announces itself, as class %1</source>
        <translation>Das Modul meldet sich an, als Klasse %1</translation>
    </message>
    <message>
        <source>The module reports a fault</source>
        <translation>Das Modul meldet eine Störung</translation>
    </message>
    <message>
        <source>Reply</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Reply or write</source>
        <translation>Antwort oder Schreiben</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Firmware release</source>
        <translation>Firmwarestand</translation>
    </message>
    <message>
        <source>%1, not scaled because the module&apos;s identity was not seen</source>
        <translation>%1, nicht skaliert, weil die Kennung des Moduls nicht zu sehen war</translation>
    </message>
    <message>
        <source>channels that are on</source>
        <translation>eingeschaltete Kanäle</translation>
    </message>
    <message>
        <source>emergency cut-off</source>
        <translation>Notabschaltung</translation>
    </message>
    <message>
        <source>current trips</source>
        <translation>Stromauslösungen</translation>
    </message>
    <message>
        <source>voltage limits</source>
        <translation>Spannungsgrenzen</translation>
    </message>
    <message>
        <source>current limits</source>
        <translation>Stromgrenzen</translation>
    </message>
    <message>
        <source>regulation errors</source>
        <translation>Regelfehler</translation>
    </message>
    <message>
        <source>fitted channels</source>
        <translation>bestückte Kanäle</translation>
    </message>
    <message>
        <source>working channels</source>
        <translation>funktionsfähige Kanäle</translation>
    </message>
    <message>
        <source>log on</source>
        <translation>anmelden</translation>
    </message>
    <message>
        <source>log off</source>
        <translation>abmelden</translation>
    </message>
    <message>
        <source>access %1</source>
        <translation>Zugriff %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>bit rate %1 kbit/s</source>
        <translation>Bitrate %1 kbit/s</translation>
    </message>
    <message>
        <source>temperature %1 °C</source>
        <translation>Temperatur %1 °C</translation>
    </message>
    <message>
        <source>Serial number %1, firmware %2</source>
        <translation>Seriennummer %1, Firmware %2</translation>
    </message>
    <message>
        <source>Supply and CAN share the module&apos;s 96-pin DIN 41612 connector, with the bus in row 11; in a crate, use the crate&apos;s CAN socket. Put 120 Ω across CAN-H and CAN-L at each end of the bus, and connect the CAN ground.
The slot sets the address, on pins a32 (bit 0), b32, a31, b31, a30 and b30 (bit 5): grounded is 0, and open is 1. The factory&apos;s bit rate is on a sticker on the connector, and all modules of a bus must have the same. Do not share the bus with DeviceNet.</source>
        <translation>Versorgung und CAN liegen gemeinsam auf dem 96-poligen Steckverbinder (DIN 41612) des Moduls, der Bus in Reihe 11; im Crate nutzen Sie dessen CAN-Buchse. Legen Sie an beiden Enden des Busses 120 Ω zwischen CAN-H und CAN-L, und verbinden Sie die CAN-Masse.
Der Steckplatz bestimmt die Adresse, über die Pins a32 (Bit 0), b32, a31, b31, a30 und b30 (Bit 5): Masse ist 0, offen ist 1. Die Bitrate ab Werk steht auf einem Aufkleber am Steckverbinder, und alle Module eines Busses müssen dieselbe haben. Betreiben Sie kein DeviceNet am selben Bus.</translation>
    </message>
    <message>
        <source>Channel %1 has a sum error: it has touched its current or voltage limit.</source>
        <translation>Kanal %1 hat einen Summenfehler: Er hat seine Strom- oder Spannungsgrenze berührt.</translation>
    </message>
    <message>
        <source>A channel has a fault, and it is not known which.</source>
        <translation>Ein Kanal hat eine Störung, und es ist nicht bekannt, welcher.</translation>
    </message>
    <message>
        <source>Its lamp on the front panel is dark. A module of class 7 is asked for its trips only while a channel is under control, since asking may clear them.</source>
        <translation>Seine Lampe an der Frontplatte ist dunkel. Ein Modul der Klasse 7 wird nur nach seinen Auslösungen gefragt, solange ein Kanal gesteuert wird, da die Abfrage sie löschen kann.</translation>
    </message>
    <message>
        <source>Voltages and currents cannot be scaled: the other master has not read the nominal values.</source>
        <translation>Spannungen und Ströme lassen sich nicht skalieren: Der andere Master hat die Nennwerte nicht gelesen.</translation>
    </message>
    <message>
        <source>Give nominal_voltage and nominal_current in the station file.</source>
        <translation>Geben Sie nominal_voltage und nominal_current in der Stationsdatei an.</translation>
    </message>
    <message>
        <source>It is switched off, but its voltage does not fall. Treat it as live.</source>
        <translation>Er ist ausgeschaltet, aber seine Spannung fällt nicht. Behandeln Sie ihn als spannungsführend.</translation>
    </message>
    <message>
        <source>The voltage is falling, and not gone yet.</source>
        <translation>Die Spannung fällt, ist aber noch nicht abgebaut.</translation>
    </message>
    <message>
        <source>Overheard as it answered another master</source>
        <translation>Mitgehört, als es einem anderen Master antwortete</translation>
    </message>
    <message>
        <source>The link only listens.</source>
        <translation>Die Verbindung hört nur mit.</translation>
    </message>
    <message>
        <source>For listen_only, each channel&apos;s nominal voltage in V. The last holds for all after it.</source>
        <translation>Für listen_only die Nennspannung jedes Kanals in V. Die letzte gilt für alle folgenden.</translation>
    </message>
    <message>
        <source>For listen_only, each channel&apos;s nominal current in A. The last holds for all after it.</source>
        <translation>Für listen_only der Nennstrom jedes Kanals in A. Der letzte gilt für alle folgenden.</translation>
    </message>
    <message>
        <source>Class 7 tells which channel has tripped only while one is under control.</source>
        <translation>Klasse 7 meldet nur, welcher Kanal ausgelöst hat, solange einer gesteuert wird.</translation>
    </message>
    <message>
        <source>Sum error</source>
        <translation>Summenfehler</translation>
    </message>
    <message>
        <source>Class 6 has touched its current or voltage limit, if only for a millisecond.</source>
        <translation>Klasse 6 hat die Strom- oder Spannungsgrenze berührt, und sei es nur für eine Millisekunde.</translation>
    </message>
    <message>
        <source>Someone else has switched every channel on</source>
        <translation>Jemand anderes hat alle Kanäle eingeschaltet</translation>
    </message>
    <message>
        <source>Another master polls it</source>
        <translation>Ein anderer Master fragt es ab</translation>
    </message>
    <message>
        <source>It is an older module, whose trips are cleared by reading them</source>
        <translation>Es ist ein älteres Modul, dessen Auslösungen beim Lesen gelöscht werden</translation>
    </message>
    <message>
        <source>Its readings and statuses are up to a second old</source>
        <translation>Seine Messwerte und Zustände sind bis zu eine Sekunde alt</translation>
    </message>
    <message>
        <source>Its on/off mask is up to a second old</source>
        <translation>Seine Ein/Aus-Maske ist bis zu eine Sekunde alt</translation>
    </message>
    <message>
        <source>Channel 0 keeps its voltage when it is switched off</source>
        <translation>Kanal 0 behält nach dem Ausschalten seine Spannung</translation>
    </message>
</context>
<context>
    <name>JsonStore</name>
    <message>
        <source>%1 cannot be read. It is left as it is, and changes are not saved.</source>
        <translation>%1 ist nicht lesbar. Die Datei bleibt, wie sie ist, und Änderungen werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 is from a newer version of Chamberlain. It is left as it is, and changes are not saved.</source>
        <translation>%1 stammt von einer neueren Version von Chamberlain. Die Datei bleibt, wie sie ist, und Änderungen werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 is damaged, and has been set aside as %2.</source>
        <translation>%1 ist beschädigt und wurde als %2 beiseitegelegt.</translation>
    </message>
    <message>
        <source>%1 is damaged. It is left as it is, and changes are not saved.</source>
        <translation>%1 ist beschädigt. Die Datei bleibt, wie sie ist, und Änderungen werden nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>LanguageMenu</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the computer</source>
        <translation>Wie der Rechner</translation>
    </message>
    <message>
        <source>The language changes at the next start</source>
        <translation>Die Sprache wechselt beim nächsten Start</translation>
    </message>
    <message>
        <source>A change now would interrupt control and recording.</source>
        <translation>Ein sofortiger Wechsel würde Steuerung und Aufzeichnung unterbrechen.</translation>
    </message>
</context>
<context>
    <name>LayoutReader</name>
    <message>
        <source>No device uses the link %1, so it is not opened.</source>
        <translation>Kein Gerät nutzt die Verbindung %1; sie wird daher nicht geöffnet.</translation>
    </message>
    <message>
        <source>Add where it is connected: port = &quot;...&quot;</source>
        <translation>Ergänzen Sie den Anschluss: port = &quot;...&quot;</translation>
    </message>
    <message>
        <source>A %1 cannot be on %2, which is a %3 link.</source>
        <translation>Ein %1 kann nicht an %2 liegen, einer Verbindung der Art %3.</translation>
    </message>
    <message>
        <source>Put it on a link with kind = %1.</source>
        <translation>Legen Sie es an eine Verbindung mit kind = %1.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>The devices on %1 leave the factory with different settings: %2 is %3 for %4 and %5 for %6.</source>
        <translation>Die Geräte an %1 haben verschiedene Werkseinstellungen: %2 ist %3 bei %4 und %5 bei %6.</translation>
    </message>
    <message>
        <source>Set them alike, and give %1 here.</source>
        <translation>Stellen Sie sie gleich ein und geben Sie hier %1 an.</translation>
    </message>
    <message>
        <source>%1 needs address %2 on %3, which %4 already uses (line %5).</source>
        <translation>%1 braucht Adresse %2 an %3, die %4 schon belegt (Zeile %5).</translation>
    </message>
    <message>
        <source>Give one of them another address, here and on the device.</source>
        <translation>Geben Sie einem der beiden eine andere Adresse, hier und am Gerät.</translation>
    </message>
    <message>
        <source>%1 is already the port of %2 (line %3).</source>
        <translation>%1 ist schon der Port von %2 (Zeile %3).</translation>
    </message>
    <message>
        <source>Put all devices of one port on one link.</source>
        <translation>Legen Sie alle Geräte eines Ports an eine Verbindung.</translation>
    </message>
</context>
<context>
    <name>Limit</name>
    <message>
        <source>The alarm has no signal.</source>
        <translation>Der Alarm hat kein Signal.</translation>
    </message>
    <message>
        <source>&quot;chamberlain-cli list&quot; shows every name.</source>
        <translation>„chamberlain-cli list“ zeigt alle Namen.</translation>
    </message>
    <message>
        <source>Unknown signal &quot;%1&quot;.</source>
        <translation>Unbekanntes Signal „%1“.</translation>
    </message>
    <message>
        <source>%1 is a number.</source>
        <translation>%1 ist eine Zahl.</translation>
    </message>
    <message>
        <source>Compare it with above or below.</source>
        <translation>Vergleichen Sie mit above oder below.</translation>
    </message>
    <message>
        <source>The hysteresis cannot be negative.</source>
        <translation>Die Hysterese darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>The lower limit lies above the upper one, so every value would raise the alarm.</source>
        <translation>Die Untergrenze liegt über der Obergrenze; jeder Wert würde den Alarm auslösen.</translation>
    </message>
    <message>
        <source>Swap the two.</source>
        <translation>Vertauschen Sie die beiden.</translation>
    </message>
    <message>
        <source>With this hysteresis no value would end the alarm.</source>
        <translation>Mit dieser Hysterese würde kein Wert den Alarm beenden.</translation>
    </message>
    <message>
        <source>It can be half the distance between the limits at most.</source>
        <translation>Sie darf höchstens den halben Abstand der Grenzen betragen.</translation>
    </message>
    <message>
        <source>below %1 or above %2</source>
        <translation>unter %1 oder über %2</translation>
    </message>
    <message>
        <source>%1 is outside %2 to %3.</source>
        <translation>%1 liegt außerhalb von %2 bis %3.</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>%1 is above %2.</source>
        <translation>%1 liegt über %2.</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>unter %1</translation>
    </message>
    <message>
        <source>%1 is below %2.</source>
        <translation>%1 liegt unter %2.</translation>
    </message>
    <message>
        <source>The alarm has no limit.</source>
        <translation>Der Alarm hat keinen Grenzwert.</translation>
    </message>
    <message>
        <source>Give a value for above, below, or both.</source>
        <translation>Geben Sie einen Wert für above, below oder beide an.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>Compare it with equals or differs_from.</source>
        <translation>Vergleichen Sie mit equals oder differs_from.</translation>
    </message>
    <message>
        <source>The alarm needs exactly one of equals and differs_from.</source>
        <translation>Der Alarm braucht entweder equals oder differs_from.</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>is %1</source>
        <translation>ist %1</translation>
    </message>
    <message>
        <source>is not %1</source>
        <translation>ist nicht %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2.</source>
        <translation>„%1“ ist %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not %2.</source>
        <translation>„%1“ ist nicht %2.</translation>
    </message>
    <message>
        <source>The delay can be %1 at most.</source>
        <translation>Die Verzögerung darf höchstens %1 betragen.</translation>
    </message>
    <message>
        <source>%1 is not a flag.</source>
        <translation>%1 ist kein Binärsignal.</translation>
    </message>
    <message>
        <source>Name a signal that is on or off, such as an output&apos;s output_on.</source>
        <translation>Nennen Sie ein Signal, das ein oder aus ist, etwa output_on eines Ausgangs.</translation>
    </message>
    <message>
        <source>Unknown priority &quot;%1&quot;.</source>
        <translation>Unbekannte Priorität „%1“.</translation>
    </message>
    <message>
        <source>Write &quot;alarm&quot; or &quot;warning&quot;.</source>
        <translation>Schreiben Sie &quot;alarm&quot; oder &quot;warning&quot;.</translation>
    </message>
    <message>
        <source>%1 can have %2 characters at most.</source>
        <translation>%1 darf höchstens %2 Zeichen haben.</translation>
    </message>
</context>
<context>
    <name>LimitBook</name>
    <message>
        <source>The limit alarm on %1 is not watched. %2</source>
        <translation>Der Grenzwertalarm für %1 wird nicht überwacht. %2</translation>
    </message>
    <message>
        <source>Change or remove it under Limits on the Alarms page.</source>
        <translation>Ändern oder entfernen Sie ihn auf der Seite Alarme unter Grenzwerte.</translation>
    </message>
    <message>
        <source>There are %1 limit alarms already.</source>
        <translation>Es gibt schon %1 Grenzwertalarme.</translation>
    </message>
    <message>
        <source>Remove one first.</source>
        <translation>Entfernen Sie zuerst einen.</translation>
    </message>
</context>
<context>
    <name>Link</name>
    <message>
        <source>the program did not respond for %1</source>
        <translation>das Programm hat %1 lang nicht reagiert</translation>
    </message>
    <message>
        <source>The link was closed.</source>
        <translation>Die Verbindung wurde geschlossen.</translation>
    </message>
    <message>
        <source>The station is closing.</source>
        <translation>Die Station wird geschlossen.</translation>
    </message>
    <message>
        <source>%1 needs a frame every %2, of which %3 may be used. If nothing answers, one frame for each of the %4 deadlines on this link takes %5, and the longest other transaction %6: %7 in all.</source>
        <translation>%1 braucht alle %2 ein Telegramm; davon dürfen %3 genutzt werden. Wenn nichts antwortet, dauert je ein Telegramm für die %4 Fristen dieser Verbindung %5 und die längste andere Transaktion %6: zusammen %7.</translation>
    </message>
    <message>
        <source>Lengthen the device&apos;s own time-out, or shorten the link&apos;s timeout in the station file.</source>
        <translation>Verlängern Sie das Timeout im Gerät, oder verkürzen Sie timeout der Verbindung in der Stationsdatei.</translation>
    </message>
    <message>
        <source>%1 Shorten the link&apos;s timeout, raise its speed, or move devices to another link.</source>
        <translation>%1 Verkürzen Sie timeout der Verbindung, erhöhen Sie ihre Baudrate, oder legen Sie Geräte an eine andere Verbindung.</translation>
    </message>
    <message>
        <source>end of the program</source>
        <translation>Programmende</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; allows a gap of %3, and one lasted %4.</source>
        <translation>%1: „%2“ erlaubt einen Abstand von %3, und einer dauerte %4.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; needs a gap of %3, and one lasted only %4.</source>
        <translation>%1: „%2“ verlangt einen Abstand von %3, und einer dauerte nur %4.</translation>
    </message>
    <message>
        <source>This computer was late in sending. Close programs that keep it busy, and keep it from sleeping.</source>
        <translation>Dieser Rechner hat zu spät gesendet. Schließen Sie Programme, die ihn auslasten, und verhindern Sie den Ruhezustand.</translation>
    </message>
    <message>
        <source>The other master has stopped.</source>
        <translation>Der andere Master sendet nicht mehr.</translation>
    </message>
    <message>
        <source>It was not sent. %1</source>
        <translation>Nicht gesendet. %1</translation>
    </message>
    <message>
        <source>%1 does not answer beside the other master. Switch it off at the equipment.</source>
        <translation>%1 antwortet neben dem anderen Master nicht. Schalten Sie am Gerät selbst aus.</translation>
    </message>
    <message>
        <source>%1 does not answer. Switch it off at the equipment.</source>
        <translation>%1 antwortet nicht. Schalten Sie am Gerät selbst aus.</translation>
    </message>
</context>
<context>
    <name>LinkHealth</name>
    <message>
        <source>Healthy</source>
        <translation>In Ordnung</translation>
    </message>
    <message>
        <source>Port not usable</source>
        <translation>Port nicht nutzbar</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Device silent</source>
        <translation>Gerät stumm</translation>
    </message>
    <message>
        <source>Garbage</source>
        <translation>Datenmüll</translation>
    </message>
    <message>
        <source>Only our own echo</source>
        <translation>Nur eigenes Echo</translation>
    </message>
    <message>
        <source>Another master</source>
        <translation>Anderer Master</translation>
    </message>
    <message>
        <source>Late replies</source>
        <translation>Späte Antworten</translation>
    </message>
    <message>
        <source>Damaged replies</source>
        <translation>Defekte Antworten</translation>
    </message>
    <message>
        <source>Lost replies</source>
        <translation>Antworten fehlen</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Störzeichen</translation>
    </message>
    <message>
        <source>Bus errors</source>
        <translation>Busfehler</translation>
    </message>
    <message>
        <source>Device not usable</source>
        <translation>Gerät nicht nutzbar</translation>
    </message>
    <message>
        <source>Timing at risk</source>
        <translation>Fristen gefährdet</translation>
    </message>
    <message>
        <source>Other devices on %1 answer, so the line works and %2 alone is silent.</source>
        <translation>Andere Geräte an %1 antworten. Die Leitung ist also in Ordnung, und nur %2 schweigt.</translation>
    </message>
    <message>
        <source>Check that it is powered, its plug, its speed, and that it is set to address %1.</source>
        <translation>Prüfen Sie Versorgung, Stecker und Baudrate des Geräts, und ob es auf Adresse %1 steht.</translation>
    </message>
    <message>
        <source>Bytes arrive on %1, but they make no frame: the speed or parity is probably wrong.</source>
        <translation>An %1 kommen Bytes an, die kein Telegramm ergeben: Wahrscheinlich stimmt Baudrate oder Parität nicht.</translation>
    </message>
    <message>
        <source>Compare the device&apos;s settings with the station file&apos;s (%1). On RS-485, also check that A and B are not swapped.</source>
        <translation>Vergleichen Sie die Einstellungen des Geräts mit denen der Stationsdatei (%1). Prüfen Sie bei RS-485 auch, ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>Only our own frames come back on %1: the adapter works, but no device answers.</source>
        <translation>An %1 kommen nur die eigenen Telegramme zurück: Der Adapter arbeitet, aber kein Gerät antwortet.</translation>
    </message>
    <message>
        <source>Check the cable from the adapter on, and that the device is powered and set to address %1 and %2.</source>
        <translation>Prüfen Sie das Kabel ab dem Adapter, und ob das Gerät versorgt ist und auf Adresse %1 und %2 steht.</translation>
    </message>
    <message>
        <source>Frames arrive on %1 that answer no request of ours: another master is probably on the line.</source>
        <translation>An %1 kommen Telegramme an, die zu keiner eigenen Anfrage gehören: Wahrscheinlich ist ein anderer Master an der Leitung.</translation>
    </message>
    <message>
        <source>The line bears only one master. Stop the PLC or program that also uses it.</source>
        <translation>Die Leitung verträgt nur einen Master. Stoppen Sie die SPS oder das Programm, das sie mitbenutzt.</translation>
    </message>
    <message>
        <source>Replies of %1 come after the time-out of %2.</source>
        <translation>Antworten von %1 kommen erst nach dem Timeout von %2.</translation>
    </message>
    <message>
        <source>Raise the link&apos;s timeout in the station file, or look for what delays them: a USB adapter&apos;s latency, a gateway or the network.</source>
        <translation>Erhöhen Sie timeout der Verbindung in der Stationsdatei, oder suchen Sie, was sie verzögert: die Latenz eines USB-Adapters, ein Gateway oder das Netzwerk.</translation>
    </message>
    <message>
        <source>Some replies of %1 arrive damaged.</source>
        <translation>Manche Antworten von %1 kommen beschädigt an.</translation>
    </message>
    <message>
        <source>Some requests to %1 get no reply at all.</source>
        <translation>Manche Anfragen an %1 bleiben ganz ohne Antwort.</translation>
    </message>
    <message>
        <source>Look for a loose plug or a missing terminator. The device may also be too busy for this poll rate.</source>
        <translation>Suchen Sie nach einem losen Stecker oder fehlenden Abschlusswiderstand. Das Gerät kann für diese Abfragerate auch zu beschäftigt sein.</translation>
    </message>
    <message>
        <source>Stray bytes arrive on %1 between the frames.</source>
        <translation>An %1 kommen zwischen den Telegrammen Störbytes an.</translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation>%1 bit/s</translation>
    </message>
    <message>
        <source>%1 bit/s, even parity</source>
        <translation>%1 bit/s, gerade Parität</translation>
    </message>
    <message>
        <source>%1 bit/s, odd parity</source>
        <translation>%1 bit/s, ungerade Parität</translation>
    </message>
    <message>
        <source>%1 bit/s, no parity</source>
        <translation>%1 bit/s, keine Parität</translation>
    </message>
    <message>
        <source>Check the shield, the terminators and the bias resistors, and keep the cable away from power cables.</source>
        <translation>Prüfen Sie Schirm, Abschluss- und Bias-Widerstände, und halten Sie das Kabel von Leistungskabeln fern.</translation>
    </message>
    <message>
        <source>Nothing comes back on %1.</source>
        <translation>An %1 kommt nichts zurück.</translation>
    </message>
    <message>
        <source>Check that the device is powered, the cable, and that it is set to address %1.</source>
        <translation>Prüfen Sie Versorgung und Kabel des Geräts, und ob es auf Adresse %1 steht.</translation>
    </message>
    <message>
        <source>Check that the device is powered, the cable, and that it is set to address %1 and %2.</source>
        <translation>Prüfen Sie Versorgung und Kabel des Geräts, und ob es auf Adresse %1 und %2 steht.</translation>
    </message>
    <message>
        <source>No traffic of %1 is heard on %2.</source>
        <translation>Von %1 ist an %2 kein Telegramm zu hören.</translation>
    </message>
    <message>
        <source>This link only listens, so the other master must be running.</source>
        <translation>Diese Verbindung hört nur mit, daher muss der andere Master laufen.</translation>
    </message>
    <message>
        <source>The station file turns DTR or RTS off, from which some adapters draw their power.</source>
        <translation>Die Stationsdatei schaltet DTR oder RTS aus, woraus sich manche Adapter versorgen.</translation>
    </message>
    <message>
        <source>State of the link</source>
        <translation>Zustand der Verbindung</translation>
    </message>
    <message>
        <source>The likely cause of any trouble in reaching this device.</source>
        <translation>Die wahrscheinliche Ursache, falls dieses Gerät schlecht zu erreichen ist.</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Sent to this device since the link started.</source>
        <translation>Seit dem Start der Verbindung an dieses Gerät gesendet.</translation>
    </message>
    <message>
        <source>Time-outs</source>
        <translation>Timeouts</translation>
    </message>
    <message>
        <source>Requests that this device did not answer in time.</source>
        <translation>Anfragen, die dieses Gerät nicht rechtzeitig beantwortet hat.</translation>
    </message>
    <message>
        <source>Reply time</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>The mean of the last second, from sending a request to the end of its reply.</source>
        <translation>Mittel der letzten Sekunde, vom Senden einer Anfrage bis zum Ende ihrer Antwort.</translation>
    </message>
    <message>
        <source>Replies on the link that came after their time-out.</source>
        <translation>Antworten auf der Verbindung, die nach ihrem Timeout kamen.</translation>
    </message>
    <message>
        <source>Checksum errors</source>
        <translation>Prüfsummenfehler</translation>
    </message>
    <message>
        <source>Frames on the link whose checksum was wrong.</source>
        <translation>Telegramme auf der Verbindung mit falscher Prüfsumme.</translation>
    </message>
    <message>
        <source>Corrupt bytes</source>
        <translation>Gestörte Bytes</translation>
    </message>
    <message>
        <source>Bytes on the link that were part of no sound frame.</source>
        <translation>Bytes auf der Verbindung, die zu keinem gültigen Telegramm gehörten.</translation>
    </message>
    <message>
        <source>Foreign frames</source>
        <translation>Fremde Telegramme</translation>
    </message>
    <message>
        <source>Frames on the link that answered no request of ours.</source>
        <translation>Telegramme auf der Verbindung, die zu keiner eigenen Anfrage gehörten.</translation>
    </message>
    <message>
        <source>Own frames echoed</source>
        <translation>Eigene Echos</translation>
    </message>
    <message>
        <source>Normal with some two-wire RS-485 adapters.</source>
        <translation>Bei manchen Zweidraht-Adaptern für RS-485 normal.</translation>
    </message>
    <message>
        <source>Reconnects</source>
        <translation>Neuverbindungen</translation>
    </message>
    <message>
        <source>How often the port was opened again.</source>
        <translation>Wie oft der Port neu geöffnet wurde.</translation>
    </message>
    <message>
        <source>Bus load</source>
        <translation>Buslast</translation>
    </message>
    <message>
        <source>The share of the last second in which the line carried frames.</source>
        <translation>Anteil der letzten Sekunde, in dem Telegramme auf der Leitung waren.</translation>
    </message>
    <message>
        <source>%1, longest gap</source>
        <translation>%1, längster Abstand</translation>
    </message>
    <message>
        <source>%1, shortest gap</source>
        <translation>%1, kürzester Abstand</translation>
    </message>
    <message>
        <source>The worst value of the last minute in which this timing rule applied.</source>
        <translation>Der schlechteste Wert der letzten Minute, in der diese Zeitregel galt.</translation>
    </message>
    <message>
        <source>Link health</source>
        <translation>Verbindungsqualität</translation>
    </message>
    <message>
        <source>The gateway answers, but has no path to address %1 (Modbus exception 0A), so no request reaches the device&apos;s cable.</source>
        <translation>Das Gateway antwortet, hat aber keinen Pfad zur Adresse %1 (Modbus-Ausnahme 0A); keine Anfrage erreicht also das Kabel des Geräts.</translation>
    </message>
    <message>
        <source>Check in the gateway that this unit number is routed to the device&apos;s line, and that the line is enabled. The gateway may also be overloaded by other clients.</source>
        <translation>Prüfen Sie im Gateway, ob diese Gerätenummer der Leitung des Geräts zugeordnet und die Leitung aktiviert ist. Das Gateway kann auch durch andere Clients überlastet sein.</translation>
    </message>
    <message>
        <source>The gateway answers, but gets no reply from address %1 (Modbus exception 0B), so the network works.</source>
        <translation>Das Gateway antwortet, erhält aber keine Antwort von Adresse %1 (Modbus-Ausnahme 0B); das Netzwerk funktioniert also.</translation>
    </message>
    <message>
        <source>Check that the device is powered, its address, the cable behind the gateway, and the gateway&apos;s speed, parity and time-out.</source>
        <translation>Prüfen Sie die Stromversorgung und die Adresse des Geräts, das Kabel hinter dem Gateway sowie dessen Geschwindigkeit, Parität und Timeout.</translation>
    </message>
    <message>
        <source>%1 answers, but refuses every request.</source>
        <translation>%1 antwortet, lehnt aber jede Anfrage ab.</translation>
    </message>
    <message>
        <source>The traffic monitor shows the reason that it gives. Check its display, that this interface is enabled, and that the device at address %1 is the station file&apos;s model.</source>
        <translation>Der Verkehr zeigt den Grund, den das Gerät nennt. Prüfen Sie seine Anzeige, ob diese Schnittstelle freigegeben ist und ob das Gerät an Adresse %1 das Modell aus der Stationsdatei ist.</translation>
    </message>
    <message>
        <source>Many requests to %1 get no usable reply.</source>
        <translation>Viele Anfragen an %1 erhalten keine brauchbare Antwort.</translation>
    </message>
</context>
<context>
    <name>Modbus</name>
    <message>
        <source>illegal function</source>
        <translation>unzulässige Funktion</translation>
    </message>
    <message>
        <source>illegal data address</source>
        <translation>unzulässige Datenadresse</translation>
    </message>
    <message>
        <source>illegal data value</source>
        <translation>unzulässiger Datenwert</translation>
    </message>
    <message>
        <source>server device failure</source>
        <translation>Gerätefehler im Server</translation>
    </message>
    <message>
        <source>acknowledge, still working</source>
        <translation>angenommen, noch in Arbeit</translation>
    </message>
    <message>
        <source>server device busy</source>
        <translation>Server beschäftigt</translation>
    </message>
    <message>
        <source>negative acknowledge</source>
        <translation>negative Quittung</translation>
    </message>
    <message>
        <source>memory parity error</source>
        <translation>Paritätsfehler im Speicher</translation>
    </message>
    <message>
        <source>gateway path unavailable</source>
        <translation>Gateway-Pfad nicht verfügbar</translation>
    </message>
    <message>
        <source>gateway target device failed to respond</source>
        <translation>Zielgerät hinter dem Gateway antwortet nicht</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>The device refused it with Modbus exception %1: %2.</source>
        <translation>Das Gerät hat mit Modbus-Exception %1 abgelehnt: %2.</translation>
    </message>
    <message>
        <source>The device did not answer.</source>
        <translation>Das Gerät hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>There is no connection to %1:%2: %3.</source>
        <translation>Keine Verbindung zu %1:%2: %3.</translation>
    </message>
    <message>
        <source>Check the network, the gateway and the devices behind it. Chamberlain keeps trying.</source>
        <translation>Prüfen Sie das Netzwerk, das Gateway und die Geräte dahinter. Chamberlain versucht es weiter.</translation>
    </message>
    <message>
        <source>Speed of the RTU line behind the gateway, if there is one. Time-outs allow for it.</source>
        <translation>Baudrate der RTU-Leitung hinter dem Gateway, falls vorhanden. Die Timeouts berücksichtigen sie.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no Modbus TCP server. Write &quot;tcp://host:502&quot;, or use kind = &quot;modbus-rtu&quot; for a serial port.</source>
        <translation>„%1“ ist kein Modbus-TCP-Server. Schreiben Sie &quot;tcp://host:502&quot;, oder verwenden Sie kind = &quot;modbus-rtu&quot; für eine serielle Schnittstelle.</translation>
    </message>
    <message>
        <source>Only read what the gateway holds, and write nothing.</source>
        <translation>Nur lesen, was das Gateway bereithält, und nichts schreiben.</translation>
    </message>
</context>
<context>
    <name>Names</name>
    <message>
        <source>A name starts with its device: %1.</source>
        <translation>Ein Name beginnt mit seinem Gerät: %1.</translation>
    </message>
    <message>
        <source>&quot;chamberlain-cli list&quot; shows every name.</source>
        <translation>„chamberlain-cli list“ zeigt alle Namen.</translation>
    </message>
    <message>
        <source>%1 is a command, not a signal. A sequence gives it with: do %1</source>
        <translation>%1 ist ein Befehl, kein Signal. Ein Ablauf gibt ihn mit: do %1</translation>
    </message>
    <message>
        <source>Unknown signal &quot;%1&quot;.</source>
        <translation>Unbekanntes Signal „%1“.</translation>
    </message>
    <message>
        <source>%1 is a signal, not a command. Use set, expect or wait until.</source>
        <translation>%1 ist ein Signal, kein Befehl. Verwenden Sie set, expect oder wait until.</translation>
    </message>
    <message>
        <source>Unknown command &quot;%1&quot;.</source>
        <translation>Unbekannter Befehl „%1“.</translation>
    </message>
    <message>
        <source>There is no device, output or pump &quot;%1&quot; to control.</source>
        <translation>„%1“ ist weder Gerät noch Ausgang oder Pumpe und lässt sich nicht steuern.</translation>
    </message>
</context>
<context>
    <name>OptionValue</name>
    <message>
        <source>true or false, without quotes</source>
        <translation>true oder false, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>a whole number, without quotes</source>
        <translation>eine ganze Zahl, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>a number, without quotes</source>
        <translation>eine Zahl, ohne Anführungszeichen</translation>
    </message>
    <message>
        <source>a time with its unit, in quotes</source>
        <translation>eine Zeit mit Einheit, in Anführungszeichen</translation>
    </message>
    <message>
        <source>a list of whole numbers</source>
        <translation>eine Liste ganzer Zahlen</translation>
    </message>
    <message>
        <source>a list of numbers</source>
        <translation>eine Liste von Zahlen</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>%1 must be %2.</source>
        <translation>Für %1 wird erwartet: %2.</translation>
    </message>
    <message>
        <source>For example: %1 = %2</source>
        <translation>Zum Beispiel: %1 = %2</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 darf nicht %2 sein.</translation>
    </message>
    <message>
        <source>Choose from %1 to %2.</source>
        <translation>Zulässig ist %1 bis %2.</translation>
    </message>
    <message>
        <source>%1 holds a tab, a line break or the like.</source>
        <translation>%1 enthält einen Tabulator, einen Zeilenumbruch oder Ähnliches.</translation>
    </message>
    <message>
        <source>If it has backslashes, put it in single quotes.</source>
        <translation>Text mit Backslashes gehört in einfache Anführungszeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
</context>
<context>
    <name>Outlook</name>
    <message>
        <source>No device answers on %1.</source>
        <translation>An %1 antwortet kein Gerät.</translation>
    </message>
    <message>
        <source>Check what they share: the cable and its termination, the speed, and their power supply.</source>
        <translation>Prüfen Sie, was ihnen gemeinsam ist: das Kabel und seinen Abschluss, die Baudrate und ihre Versorgung.</translation>
    </message>
</context>
<context>
    <name>OutputLedger</name>
    <message>
        <source>%1 may have been left on, and nobody controls it.</source>
        <translation>%1 ist vielleicht noch eingeschaltet und wird von niemandem gesteuert.</translation>
    </message>
    <message>
        <source>Switch it off, which needs no control, or take control of it. If the device does not answer, check it at the equipment.</source>
        <translation>Schalten Sie den Ausgang aus, was ohne Steuerung geht, oder übernehmen Sie die Steuerung. Antwortet das Gerät nicht, prüfen Sie ihn an der Anlage.</translation>
    </message>
</context>
<context>
    <name>OutputMemory</name>
    <message>
        <source>If the program is killed now, it will not remember that %1 is on.</source>
        <translation>Wird das Programm jetzt abgebrochen, weiß es danach nicht mehr, dass %1 eingeschaltet ist.</translation>
    </message>
</context>
<context>
    <name>Problem</name>
    <message>
        <source>Further problems are not shown.</source>
        <translation>Weitere Probleme werden nicht angezeigt.</translation>
    </message>
</context>
<context>
    <name>Profibus</name>
    <message>
        <source>There is traffic on %1 that makes no sense at %2 bit/s, so nothing is sent.</source>
        <translation>An %1 läuft Verkehr, der bei %2 bit/s keinen Sinn ergibt; daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Another master may run at another speed. Otherwise check the terminators, and that A and B are not swapped.</source>
        <translation>Vielleicht läuft ein anderer Master mit anderer Baudrate. Prüfen Sie sonst die Abschlusswiderstände, und ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>Another master, at address %1, is active on %2, so nothing is sent.</source>
        <translation>An %2 ist ein anderer Master mit Adresse %1 aktiv; daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Set listen_only = true to follow its traffic, or take it off the line.</source>
        <translation>Setzen Sie listen_only = true, um seinen Verkehr mitzuhören, oder nehmen Sie ihn vom Bus.</translation>
    </message>
    <message>
        <source>The gateway answers, but has only zeros from %1.</source>
        <translation>Das Gateway antwortet, hat von %1 aber nur Nullen.</translation>
    </message>
    <message>
        <source>Check that the gateway exchanges data with it, and the input_register.</source>
        <translation>Prüfen Sie input_register, und ob das Gateway mit dem Gerät Daten austauscht.</translation>
    </message>
    <message>
        <source>The gateway refuses the registers of %1. %2</source>
        <translation>Das Gateway lehnt die Register von %1 ab. %2</translation>
    </message>
    <message>
        <source>Check the %1 against the gateway&apos;s map.</source>
        <translation>Vergleichen Sie %1 mit der Registerbelegung des Gateways.</translation>
    </message>
    <message>
        <source>The other master has set %1 up with other modules: it exchanges %2 bytes of outputs and %3 of inputs.</source>
        <translation>Der andere Master hat %1 mit anderen Modulen projektiert: Er tauscht %2 Byte Ausgänge und %3 Byte Eingänge aus.</translation>
    </message>
    <message>
        <source>The station file implies the configuration %1. Make its options match the PLC&apos;s project.</source>
        <translation>Aus der Stationsdatei folgt die Konfiguration %1. Passen Sie die Optionen an das SPS-Projekt an.</translation>
    </message>
    <message>
        <source>%1 no longer answers.</source>
        <translation>%1 antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>Check that it is powered, and the cable.</source>
        <translation>Prüfen Sie Versorgung und Kabel.</translation>
    </message>
    <message>
        <source>The station at the address of %1 gives no diagnosis, so it is no DP slave.</source>
        <translation>Der Teilnehmer unter der Adresse von %1 liefert keine Diagnose und ist also kein DP-Slave.</translation>
    </message>
    <message>
        <source>Check the address.</source>
        <translation>Prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>%1 sends %2 bytes of inputs, not %3.</source>
        <translation>%1 sendet %2 Byte Eingänge statt %3.</translation>
    </message>
    <message>
        <source>Check the model and its options in the station file.</source>
        <translation>Prüfen Sie das Modell und seine Optionen in der Stationsdatei.</translation>
    </message>
    <message>
        <source>This computer&apos;s address on the bus.</source>
        <translation>Die Busadresse dieses Rechners.</translation>
    </message>
    <message>
        <source>How often an unanswered frame is repeated.</source>
        <translation>So oft wird ein unbeantwortetes Telegramm wiederholt.</translation>
    </message>
    <message>
        <source>Bit times that a slave waits before it answers. Raise it for an adapter that is slow to stop sending.</source>
        <translation>Bitzeiten, die ein Slave vor der Antwort wartet. Erhöhen Sie den Wert, wenn der Adapter langsam auf Empfang umschaltet.</translation>
    </message>
    <message>
        <source>The slave at the address of %1 has ident number %2, not %3.</source>
        <translation>Der Slave unter der Adresse von %1 hat die Identnummer %2 statt %3.</translation>
    </message>
    <message>
        <source>Check the address. If it is the right device, give it ident_number = %1 in the station file.</source>
        <translation>Prüfen Sie die Adresse. Ist es das richtige Gerät, geben Sie ihm in der Stationsdatei ident_number = %1.</translation>
    </message>
    <message>
        <source>%1 is locked by the master at address %2.</source>
        <translation>%1 ist vom Master mit Adresse %2 gesperrt.</translation>
    </message>
    <message>
        <source>If that master is gone for good, switch the slave&apos;s bus interface off and on, or set master_address = %1.</source>
        <translation>Gibt es diesen Master nicht mehr, schalten Sie die Busanschaltung des Slaves aus und ein, oder setzen Sie master_address = %1.</translation>
    </message>
    <message>
        <source>%1 rejects the master&apos;s parameters.</source>
        <translation>%1 lehnt die Parametrierung des Masters ab.</translation>
    </message>
    <message>
        <source>Check the model and the ident_number against the device&apos;s GSD file.</source>
        <translation>Vergleichen Sie Modell und ident_number mit der GSD-Datei des Geräts.</translation>
    </message>
    <message>
        <source>%1 rejects the configuration: it does not have the modules that were asked for.</source>
        <translation>%1 lehnt die Konfiguration ab: Die verlangten Module sind nicht vorhanden.</translation>
    </message>
    <message>
        <source>%1 does not support a function that the master asked for.</source>
        <translation>%1 unterstützt eine vom Master verlangte Funktion nicht.</translation>
    </message>
    <message>
        <source>Check the model against the device&apos;s GSD file.</source>
        <translation>Vergleichen Sie das Modell mit der GSD-Datei des Geräts.</translation>
    </message>
    <message>
        <source>%1 waits for parameters: it has restarted, or its watchdog has run out.</source>
        <translation>%1 wartet auf Parametrierung: Es gab einen Neustart, oder die Ansprechüberwachung ist abgelaufen.</translation>
    </message>
    <message>
        <source>If this recurs, check its power supply, the cable and the terminators.</source>
        <translation>Wiederholt sich das, prüfen Sie Versorgung, Kabel und Abschlusswiderstände.</translation>
    </message>
    <message>
        <source>%1 reports that it has no valid data (static diagnosis).</source>
        <translation>%1 meldet, dass keine gültigen Daten vorliegen (statische Diagnose).</translation>
    </message>
    <message>
        <source>Check the connection between the bus interface and the device behind it.</source>
        <translation>Prüfen Sie die Verbindung zwischen der Busanschaltung und dem Gerät dahinter.</translation>
    </message>
    <message>
        <source>%1 is not ready to exchange data.</source>
        <translation>%1 ist nicht bereit zum Datenaustausch.</translation>
    </message>
    <message>
        <source>If it does not finish starting, switch it off and on.</source>
        <translation>Endet der Hochlauf nicht, schalten Sie das Gerät aus und ein.</translation>
    </message>
    <message>
        <source>The Ident_Number of its GSD file, if that is not the usual one.</source>
        <translation>Die Ident_Number der GSD-Datei, falls sie von der üblichen abweicht.</translation>
    </message>
    <message>
        <source>The gateway&apos;s first input register with the slave&apos;s inputs, counted from 0.</source>
        <translation>Das erste Input-Register des Gateways mit den Eingängen des Slaves, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>The gateway&apos;s first holding register for the slave&apos;s outputs, counted from 0.</source>
        <translation>Das erste Holding-Register des Gateways für die Ausgänge des Slaves, ab 0 gezählt.</translation>
    </message>
    <message>
        <source>%1 has the address of the master, %2. Give the link another master_address.</source>
        <translation>%1 hat die Adresse des Masters, %2. Geben Sie der Verbindung eine andere master_address.</translation>
    </message>
    <message>
        <source>%1 is reached through a PROFIBUS gateway here. Give its input_register and output_register, as the gateway maps them.</source>
        <translation>%1 wird hier über ein PROFIBUS-Gateway erreicht. Geben Sie input_register und output_register so an, wie das Gateway sie belegt.</translation>
    </message>
    <message>
        <source>%1 needs %2 registers from here on, and the last register is 65535.</source>
        <translation>%1 braucht ab hier %2 Register, und das letzte Register ist 65535.</translation>
    </message>
    <message>
        <source>%1 uses registers %2 to %3, and the %4 of %5 lies among them. Give each slave the registers that the gateway maps to it.</source>
        <translation>%1 belegt die Register %2 bis %3, und %4 von %5 liegt dazwischen. Geben Sie jedem Slave die Register, die das Gateway ihm zuordnet.</translation>
    </message>
    <message>
        <source>The bus interface reports a fault of its own (extended diagnosis %1).</source>
        <translation>Die Busanschaltung meldet eine eigene Störung (erweiterte Diagnose %1).</translation>
    </message>
    <message>
        <source>The device&apos;s GSD file explains these bytes.</source>
        <translation>Die GSD-Datei des Geräts erklärt diese Bytes.</translation>
    </message>
    <message>
        <source>DP watchdog</source>
        <translation>DP-Watchdog</translation>
    </message>
    <message>
        <source>Use an isolated RS-485 adapter that turns its direction by itself, at a low speed. No other master may be on the line, unless the link only listens.</source>
        <translation>Nutzen Sie einen galvanisch getrennten RS-485-Adapter, der die Richtung selbst umschaltet, bei niedriger Baudrate. Kein anderer Master darf an der Leitung sein, außer die Verbindung hört nur mit.</translation>
    </message>
    <message>
        <source>The gateway is the bus master. Configure the slave in it from the GSD file, and enter here the gateway&apos;s unit address and the registers to which it maps the slave.</source>
        <translation>Das Gateway ist der Busmaster. Projektieren Sie darin den Slave mit seiner GSD-Datei, und tragen Sie hier die Unit-Adresse des Gateways und die Register ein, auf die es den Slave abbildet.</translation>
    </message>
    <message>
        <source>PROFIBUS uses a 9-pin D-sub: pin 3 is data + (B, red), pin 8 is data - (A, green), pin 5 is ground and pin 6 the +5 V for the terminator. Use PROFIBUS cable with its shield grounded at every device, and switch on the terminators at its two ends only.</source>
        <translation>PROFIBUS nutzt einen 9-poligen D-Sub: Pin 3 ist Daten + (B, rot), Pin 8 Daten - (A, grün), Pin 5 Masse und Pin 6 die +5 V für den Abschluss. Nutzen Sie PROFIBUS-Kabel, dessen Schirm an jedem Gerät geerdet ist, und schalten Sie die Abschlusswiderstände nur an den beiden Enden ein.</translation>
    </message>
    <message>
        <source>The slaves that this program has set up stay locked, and that master cannot run them.</source>
        <translation>Die von diesem Programm eingerichteten Slaves bleiben gesperrt, und jener Master kann sie nicht betreiben.</translation>
    </message>
    <message>
        <source>To free the slaves, switch them off and on, or quit while that master is off the line. With master_address = %1 this does not happen.</source>
        <translation>Um die Slaves freizugeben, schalten Sie sie aus und ein, oder beenden Sie das Programm, während jener Master vom Bus getrennt ist. Mit master_address = %1 tritt das nicht auf.</translation>
    </message>
    <message>
        <source>%1 is read-only, so nothing is written to the gateway, not even the request for a parameter.</source>
        <translation>%1 wird nur gelesen. Daher wird nichts in das Gateway geschrieben, auch nicht die Anfrage nach einem Parameter.</translation>
    </message>
    <message>
        <source>The gateway has cleared the outputs of %1.</source>
        <translation>Das Gateway hat die Ausgänge von %1 gelöscht.</translation>
    </message>
    <message>
        <source>It has restarted, or its time-out is shorter than the device&apos;s poll.</source>
        <translation>Es wurde neu gestartet, oder sein Timeout ist kürzer als das poll des Geräts.</translation>
    </message>
    <message>
        <source>Someone else has begun to write the output registers of %1.</source>
        <translation>Jemand anderes hat begonnen, die Ausgangsregister von %1 zu beschreiben.</translation>
    </message>
    <message>
        <source>This program&apos;s reads may keep the gateway from noticing that a PLC has failed, and %1 would then stay on.</source>
        <translation>Die Lesezugriffe dieses Programms können verhindern, dass das Gateway den Ausfall einer SPS bemerkt, und %1 bliebe dann eingeschaltet.</translation>
    </message>
    <message>
        <source>Set the gateway&apos;s time-out to count only writes, or only the PLC&apos;s connection. If it has no such setting, do not leave this program connected unattended.</source>
        <translation>Stellen Sie die Zeitüberwachung des Gateways so ein, dass nur Schreibzugriffe oder nur die Verbindung der SPS zählen. Fehlt eine solche Einstellung, lassen Sie dieses Programm nicht unbeaufsichtigt verbunden.</translation>
    </message>
    <message>
        <source>Someone else uses the gateway&apos;s output registers for %1, so this program only listens.</source>
        <translation>Jemand anderes verwendet die Ausgangsregister des Gateways für %1, daher hört dieses Programm nur mit.</translation>
    </message>
    <message>
        <source>Beside a PLC, set read_only = true. Control can be taken once the registers have held only zeros for 5 s. If they are left over from a program that was killed, restart the gateway.</source>
        <translation>Setzen Sie neben einer SPS read_only = true. Die Steuerung lässt sich übernehmen, sobald die Register 5 s lang nur Nullen enthalten haben. Stammt ihr Inhalt von einem abgebrochenen Programm, starten Sie das Gateway neu.</translation>
    </message>
    <message>
        <source>Check the gateway&apos;s unit address, and that its PROFIBUS side is running.</source>
        <translation>Prüfen Sie die Modbus-Adresse des Gateways und ob seine PROFIBUS-Seite läuft.</translation>
    </message>
    <message>
        <source>The link of %1 only listens.</source>
        <translation>Die Verbindung von %1 hört nur mit.</translation>
    </message>
    <message>
        <source>%1 still follows the outputs of another master at address %2, so it is left alone.</source>
        <translation>%1 folgt noch den Ausgängen eines anderen Masters mit der Adresse %2 und bleibt daher unberührt.</translation>
    </message>
    <message>
        <source>Setting it up would clear those outputs. Connect that master again and set listen_only = true, or switch the device off and on.</source>
        <translation>Das Einrichten würde diese Ausgänge löschen. Schließen Sie diesen Master wieder an und setzen Sie listen_only = true, oder schalten Sie das Gerät aus und wieder ein.</translation>
    </message>
    <message>
        <source>The User_Prm_Data bytes of its GSD file, if it has any.</source>
        <translation>Die Bytes User_Prm_Data aus seiner GSD-Datei, falls es welche gibt.</translation>
    </message>
    <message>
        <source>These are %1 bytes, and a parameter telegram has room for %2.</source>
        <translation>Das sind %1 Bytes, und ein Parametriertelegramm hat Platz für %2.</translation>
    </message>
</context>
<context>
    <name>Quality</name>
    <message>
        <source>good</source>
        <translation>gut</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>refused by the device</source>
        <translation>vom Gerät abgelehnt</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>nicht bestückt</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>not readable</source>
        <translation>nicht lesbar</translation>
    </message>
</context>
<context>
    <name>RawAccess</name>
    <message>
        <source>The device did not answer.</source>
        <translation>Das Gerät hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>It was not sent, because the device does not answer.</source>
        <translation>Nicht gesendet, weil das Gerät nicht antwortet.</translation>
    </message>
    <message>
        <source>It was sent, but reads back as %1.</source>
        <translation>Gesendet, aber zurückgelesen wurde %1.</translation>
    </message>
    <message>
        <source>It was sent, but could not be read back.</source>
        <translation>Gesendet, aber das Rücklesen ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>The value must fit into %1 bytes.</source>
        <translation>Der Wert muss in %1 Byte passen.</translation>
    </message>
    <message>
        <source>The value is no finite number.</source>
        <translation>Der Wert ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>%1 has no such place.</source>
        <translation>%1 hat keine solche Speicherstelle.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>This kind of place can only be read.</source>
        <translation>Speicherstellen dieser Art sind nur lesbar.</translation>
    </message>
    <message>
        <source>Chamberlain uses this place for %1, and writes it only with its own checks.</source>
        <translation>Chamberlain nutzt diese Speicherstelle für %1 und schreibt sie nur mit den eigenen Prüfungen.</translation>
    </message>
    <message>
        <source>Write bytes as pairs of hexadecimal digits, such as 0A FF.</source>
        <translation>Schreiben Sie Bytes als Paare von Hexadezimalziffern, etwa 0A FF.</translation>
    </message>
    <message>
        <source>Write a whole number from 0 to %1.</source>
        <translation>Schreiben Sie eine ganze Zahl von 0 bis %1.</translation>
    </message>
</context>
<context>
    <name>ReaderThread</name>
    <message>
        <source>This station is not being recorded.</source>
        <translation>Diese Station wird nicht aufgezeichnet.</translation>
    </message>
</context>
<context>
    <name>Reading</name>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 antwortet nicht.</translation>
    </message>
    <message>
        <source>%1 has no value: the device does not report it over this interface.</source>
        <translation>%1 hat keinen Wert: Das Gerät meldet ihn über diese Schnittstelle nicht.</translation>
    </message>
    <message>
        <source>%1 has no value: %2</source>
        <translation>%1 hat keinen Wert: %2</translation>
    </message>
</context>
<context>
    <name>Recorder</name>
    <message>
        <source>%1 holds data of real equipment. Record the simulation into another history.</source>
        <translation>%1 enthält Daten echter Geräte. Zeichnen Sie die Simulation in einer anderen Historie auf.</translation>
    </message>
    <message>
        <source>%1 holds simulated data. Record real equipment into another history.</source>
        <translation>%1 enthält simulierte Daten. Zeichnen Sie echte Geräte in einer anderen Historie auf.</translation>
    </message>
    <message>
        <source>Gap: the disk took no samples from here on.</source>
        <translation>Lücke: Ab hier hat der Datenträger keine Messwerte angenommen.</translation>
    </message>
    <message>
        <source>Recording resumed.</source>
        <translation>Aufzeichnung fortgesetzt.</translation>
    </message>
    <message>
        <source>Not recording. %1</source>
        <translation>Keine Aufzeichnung. %1</translation>
    </message>
    <message>
        <source>Free some space or check the disk. Control goes on, and recording resumes by itself.</source>
        <translation>Schaffen Sie Platz oder prüfen Sie den Datenträger. Die Steuerung läuft weiter, und die Aufzeichnung setzt von selbst wieder ein.</translation>
    </message>
    <message>
        <source>The computer&apos;s clock is behind the end of the last recording, %1.</source>
        <translation>Die Uhr des Computers steht vor dem Ende der letzten Aufzeichnung, %1.</translation>
    </message>
    <message>
        <source>The disk is busy or does not answer, and the samples wait in memory.</source>
        <translation>Der Datenträger ist ausgelastet oder antwortet nicht, und die Messwerte warten im Arbeitsspeicher.</translation>
    </message>
    <message>
        <source>Use Back up or Archive in the File menu, or the commands backup and archive, on a history that is being recorded.</source>
        <translation>Kopieren oder archivieren Sie eine Historie, die gerade aufgezeichnet wird, über das Menü Datei oder mit den Befehlen backup und archive.</translation>
    </message>
    <message>
        <source>Check the computer&apos;s time and its time service. Nothing is deleted because of it.</source>
        <translation>Prüfen Sie die Uhrzeit des Computers und seinen Zeitdienst. Deswegen wird nichts gelöscht.</translation>
    </message>
    <message>
        <source>%1 was emptied or overwritten by another program, and the samples that it held are lost.</source>
        <translation>%1 wurde von einem anderen Programm geleert oder überschrieben, und die darin enthaltenen Messwerte sind verloren.</translation>
    </message>
    <message>
        <source>The log beside %1 was deleted, and a reader or a full disk keeps its samples from being saved.</source>
        <translation>Die Protokolldatei neben %1 wurde gelöscht, und ein lesendes Programm oder ein voller Datenträger verhindert, dass ihre Messwerte gespeichert werden.</translation>
    </message>
    <message>
        <source>A side file of %1 was deleted while it was being recorded. No sample was lost.</source>
        <translation>Eine Nebendatei von %1 wurde während der Aufzeichnung gelöscht. Kein Messwert ging verloren.</translation>
    </message>
    <message>
        <source>The history up to here was moved to %1. Recording goes on in a new %2.</source>
        <translation>Die Historie bis hierher wurde nach %1 verschoben. Die Aufzeichnung geht in einer neuen Datei %2 weiter.</translation>
    </message>
    <message>
        <source>The history was moved to %1, and recording goes on there for now. %2</source>
        <translation>Die Historie wurde nach %1 verschoben, und die Aufzeichnung geht vorerst dort weiter. %2</translation>
    </message>
    <message>
        <source>%1 was deleted, and is lost when the program ends unless it can be written again. %2</source>
        <translation>%1 wurde gelöscht und ist mit dem Ende des Programms verloren, wenn die Datei nicht neu geschrieben werden kann. %2</translation>
    </message>
    <message>
        <source>%1 was deleted or replaced while it was being recorded. All its samples have been written to %2.</source>
        <translation>%1 wurde während der Aufzeichnung gelöscht oder ersetzt. Alle Messwerte wurden nach %2 geschrieben.</translation>
    </message>
    <message>
        <source>Gap: events from here on that found no room and are missing: %1</source>
        <translation>Lücke: Ereignisse ab hier, die keinen Platz fanden und fehlen: %1</translation>
    </message>
    <message>
        <source>The last of the missing events was here.</source>
        <translation>Hier lag das letzte der fehlenden Ereignisse.</translation>
    </message>
    <message>
        <source>Gap: captures from here on that found no room and are missing: %1</source>
        <translation>Lücke: Aufnahmen ab hier, die keinen Platz fanden und fehlen: %1</translation>
    </message>
    <message>
        <source>That undoes its last jump, and what was recorded since has been given its right time.</source>
        <translation>Das hebt ihren letzten Sprung auf, und was seitdem aufgezeichnet wurde, hat seine richtige Zeit erhalten.</translation>
    </message>
    <message>
        <source>Recording goes on here after a jump of the clock.</source>
        <translation>Nach einem Sprung der Uhr geht die Aufzeichnung hier weiter.</translation>
    </message>
</context>
<context>
    <name>Report</name>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Station file</source>
        <translation>Stationsdatei</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>%1, with unsaved changes</source>
        <translation>%1, mit ungespeicherten Änderungen</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Steps completed</source>
        <translation>Erledigte Schritte</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Rückfragen</translation>
    </message>
    <message>
        <source>Nobody was asked: the run was started with --yes.</source>
        <translation>Niemand wurde gefragt: Der Lauf wurde mit --yes gestartet.</translation>
    </message>
    <message>
        <source>Stopped in line %1</source>
        <translation>Beendet in Zeile %1</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>%1 at address %2 on %3 (%4, %5).</source>
        <translation>%1 an Adresse %2 auf %3 (%4, %5).</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>No identity or firmware version was read from it.</source>
        <translation>Es wurden weder Kennung noch Firmwarestand gelesen.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>The run has no values to draw.</source>
        <translation>Der Lauf hat keine Werte zum Zeichnen.</translation>
    </message>
    <message numerus="yes">
        <source>%n further curve(s) are left out.</source>
        <translation>
            <numerusform>%n weitere Kurve ist weggelassen.</numerusform>
            <numerusform>%n weitere Kurven sind weggelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Gekommen</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Gegangen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>before the run</source>
        <translation>vor dem Lauf</translation>
    </message>
    <message>
        <source>still active</source>
        <translation>steht noch an</translation>
    </message>
    <message>
        <source>The station had no alarm and no warning during the run.</source>
        <translation>Die Station hatte während des Laufs weder Alarm noch Warnung.</translation>
    </message>
    <message numerus="yes">
        <source>%n later alarm(s) are left out.</source>
        <translation>
            <numerusform>%n späterer Alarm ist weggelassen.</numerusform>
            <numerusform>%n spätere Alarme sind weggelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>No setting was read from it.</source>
        <translation>Es wurde keine Einstellung gelesen.</translation>
    </message>
    <message>
        <source>Report of a simulated run</source>
        <translation>Protokoll eines simulierten Laufs</translation>
    </message>
    <message>
        <source>Test report</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>SIMULATED: this run was on simulators, and says nothing about real equipment.</source>
        <translation>SIMULIERT: Dieser Lauf fand an Simulatoren statt und sagt nichts über echte Geräte aus.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The sequence names no device.</source>
        <translation>Der Ablauf nennt kein Gerät.</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>As read after the run.</source>
        <translation>Wie nach dem Lauf gelesen.</translation>
    </message>
    <message>
        <source>As last polled. Reading them anew after the run was cut short, so some may be missing.</source>
        <translation>Wie zuletzt abgefragt. Das erneute Lesen nach dem Lauf wurde abgebrochen, daher können einige fehlen.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>Abnahme</translation>
    </message>
    <message>
        <source>For the run of %1 on %2, started %3. Verdict: %4.</source>
        <translation>Zum Lauf von %1 an %2, begonnen %3. Ergebnis: %4.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Tested by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>Abgenommen von</translation>
    </message>
    <message>
        <source>This computer has no fonts. Install one, such as fonts-inter.</source>
        <translation>Dieser Rechner hat keine Schriften. Installieren Sie eine, etwa fonts-inter.</translation>
    </message>
    <message>
        <source>The pages could not be drawn.</source>
        <translation>Die Seiten ließen sich nicht zeichnen.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>A report needs %1, which does not start: %2. Install it beside this program.</source>
        <translation>Ein Protokoll braucht %1, das nicht startet: %2. Installieren Sie es neben diesem Programm.</translation>
    </message>
    <message>
        <source>No PDF could be made: %1</source>
        <translation>Es ließ sich kein PDF erzeugen: %1</translation>
    </message>
    <message>
        <source>%1 exists and is no PDF. Choose another name for the report.</source>
        <translation>%1 existiert und ist kein PDF. Wählen Sie einen anderen Namen für das Protokoll.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>The run has more than %1 results, so each line of the sequence has one row, with its first time, its lowest and highest value, and its count.</source>
        <translation>Der Lauf hat mehr als %1 Ergebnisse. Daher hat jede Zeile des Ablaufs nur einen Eintrag, mit ihrer ersten Zeit, ihrem kleinsten und größten Wert und ihrer Anzahl.</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Nicht ausgeführt</translation>
    </message>
    <message>
        <source>Remark on line %1</source>
        <translation>Hinweis zu Zeile %1</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Hinweis</translation>
    </message>
    <message numerus="yes">
        <source>%n further remark(s) are left out.</source>
        <translation>
            <numerusform>%n weiterer Hinweis ist ausgelassen.</numerusform>
            <numerusform>%n weitere Hinweise sind ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>First raised</source>
        <translation>Zuerst gekommen</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Alarms in order of time</source>
        <translation>Alarme in zeitlicher Folge</translation>
    </message>
</context>
<context>
    <name>RestorePlan</name>
    <message>
        <source>It needs control, and taking that would change %1 from %2 to %3. Take control yourself first.</source>
        <translation>Dafür ist die Steuerung nötig, und ihre Übernahme würde %1 von %2 auf %3 ändern. Übernehmen Sie die Steuerung zuerst selbst.</translation>
    </message>
    <message>
        <source>This device has no such setting on this interface.</source>
        <translation>Dieses Gerät hat an dieser Schnittstelle keine solche Einstellung.</translation>
    </message>
    <message>
        <source>It has no value now: %1.</source>
        <translation>Sie hat gerade keinen Wert: %1.</translation>
    </message>
    <message>
        <source>It is restored only while %1 is off, and that is not known now.</source>
        <translation>Sie wird nur zurückgeschrieben, wenn %1 aus ist, und das ist gerade nicht bekannt.</translation>
    </message>
    <message>
        <source>%1 is on, and this setting could start, stop or trip it. Switch it off first.</source>
        <translation>%1 ist ein, und diese Einstellung könnte Start, Stopp oder Auslösung bewirken. Schalten Sie zuerst aus.</translation>
    </message>
    <message>
        <source>%1 is on. This setting needs control, and giving that back would switch it off. Switch it off first, or take control in the window.</source>
        <translation>%1 ist ein. Diese Einstellung braucht die Steuerung, und deren Abgabe würde ausschalten. Schalten Sie zuerst aus, oder übernehmen Sie die Steuerung im Fenster.</translation>
    </message>
    <message>
        <source>It needs access level OEM. Choose it at the top of the window.</source>
        <translation>Dafür ist die Zugriffsebene OEM nötig. Wählen Sie sie oben im Fenster.</translation>
    </message>
    <message>
        <source>It needs access level STP. Choose it at the top of the window.</source>
        <translation>Dafür ist die Zugriffsebene STP nötig. Wählen Sie sie oben im Fenster.</translation>
    </message>
    <message>
        <source>This is calibration, which belongs to one unit.</source>
        <translation>Dies ist eine Kalibrierung, die zu genau einem Gerät gehört.</translation>
    </message>
    <message>
        <source>%1 may be refused, since %2 is off. Switch that on first, or leave it out.</source>
        <translation>%1 wird vielleicht abgelehnt, weil %2 aus ist. Schalten Sie das zuerst ein, oder lassen Sie die Einstellung weg.</translation>
    </message>
    <message>
        <source>Each write takes effect at once, and these are on: %1.</source>
        <translation>Jeder Schreibvorgang wirkt sofort, und eingeschaltet sind: %1.</translation>
    </message>
    <message>
        <source>Control of these, which are off, is taken and given back: %1.</source>
        <translation>Hierfür wird im ausgeschalteten Zustand die Steuerung übernommen und wieder abgegeben: %1.</translation>
    </message>
</context>
<context>
    <name>RestoreQuestions</name>
    <message>
        <source>%1 is calibration, which belongs to one unit.</source>
        <translation>%1 ist eine Kalibrierung, die zu genau einem Gerät gehört.</translation>
    </message>
    <message>
        <source>Write these settings?</source>
        <translation>Diese Einstellungen schreiben?</translation>
    </message>
    <message>
        <source>They are written in this order and read back. The first that fails ends the restore. Nothing is switched on or off.</source>
        <translation>Sie werden in dieser Reihenfolge geschrieben und zurückgelesen. Der erste Fehlschlag beendet den Vorgang. Nichts wird ein- oder ausgeschaltet.</translation>
    </message>
    <message>
        <source>Take note</source>
        <translation>Zu beachten</translation>
    </message>
    <message>
        <source>Then save, or the values are lost at the next start</source>
        <translation>Danach speichern, sonst gelten sie nur bis zum nächsten Start</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Zurückschreiben</translation>
    </message>
    <message>
        <source>The settings are restored</source>
        <translation>Die Einstellungen sind zurückgeschrieben</translation>
    </message>
    <message>
        <source>The restore is not complete</source>
        <translation>Es wurde nicht alles zurückgeschrieben</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Sent, but not confirmed</source>
        <translation>Gesendet, aber nicht bestätigt</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Nicht geschrieben</translation>
    </message>
</context>
<context>
    <name>RunQuestion</name>
    <message>
        <source>It switches on</source>
        <translation>Er schaltet ein</translation>
    </message>
    <message>
        <source>It takes over from you, and releases at its end</source>
        <translation>Er übernimmt von Ihnen und gibt am Ende ab</translation>
    </message>
    <message>
        <source>It gives these commands</source>
        <translation>Er gibt diese Befehle</translation>
    </message>
    <message>
        <source>It sets</source>
        <translation>Er stellt ein</translation>
    </message>
    <message>
        <source>It takes control, and releases it at its end</source>
        <translation>Er übernimmt die Steuerung und gibt sie am Ende ab</translation>
    </message>
    <message>
        <source>Line %1 needs access level %2. Choose it at the top of the window.</source>
        <translation>Zeile %1 braucht die Zugriffsebene %2. Wählen Sie sie oben im Fenster.</translation>
    </message>
    <message>
        <source>Run %1?</source>
        <translation>%1 starten?</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>This window runs on Wayland itself. If the desktop ends, so does the program, without switching off. Start it with QT_QPA_PLATFORM=xcb to avoid that.</source>
        <translation>Dieses Fenster läuft direkt unter Wayland. Endet der Desktop, so endet auch das Programm, ohne auszuschalten. Starten Sie es mit QT_QPA_PLATFORM=xcb, um das zu vermeiden.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
</context>
<context>
    <name>RunRecord</name>
    <message>
        <source>not asked</source>
        <translation>nicht gefragt</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>bestätigt</translation>
    </message>
    <message>
        <source>not confirmed</source>
        <translation>nicht bestätigt</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Unterbrochen</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>kein Wert</translation>
    </message>
    <message>
        <source>set to %1</source>
        <translation>auf %1 gestellt</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Sequence started.</source>
        <translation>Ablauf gestartet.</translation>
    </message>
    <message>
        <source>Sequence ended: %1.</source>
        <translation>Ablauf beendet: %1.</translation>
    </message>
</context>
<context>
    <name>Scan</name>
    <message>
        <source>Unknown device</source>
        <translation>Unbekanntes Gerät</translation>
    </message>
    <message>
        <source>%1 at address %2, %3 bit/s: %4</source>
        <translation>%1 an Adresse %2, %3 bit/s: %4</translation>
    </message>
    <message>
        <source>%1 at address %2: %3</source>
        <translation>%1 an Adresse %2: %3</translation>
    </message>
    <message>
        <source>Overheard, with %1 bytes to it and %2 from it</source>
        <translation>Mitgehört, mit %1 Bytes hin und %2 zurück</translation>
    </message>
    <message>
        <source>Only these sizes suggest the model; check that it is one.</source>
        <translation>Nur diese Längen deuten auf das Modell; prüfen Sie, ob es stimmt.</translation>
    </message>
    <message>
        <source>A DeviceNet node that refuses a connection: %1</source>
        <translation>Ein DeviceNet-Teilnehmer, der eine Verbindung ablehnt: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; of DeviceNet vendor %2</source>
        <translation>„%1“ des DeviceNet-Herstellers %2</translation>
    </message>
    <message>
        <source>A DeviceNet node that tells no identity</source>
        <translation>Ein DeviceNet-Teilnehmer, der keine Kennung nennt</translation>
    </message>
    <message>
        <source>A Modbus device that tells no server ID</source>
        <translation>Ein Modbus-Gerät, das keine Server-ID nennt</translation>
    </message>
    <message>
        <source>A Modbus device with server ID %1</source>
        <translation>Ein Modbus-Gerät mit der Server-ID %1</translation>
    </message>
    <message>
        <source>If it is a PROFIBUS gateway, add each of its slaves with this address and the registers of the gateway&apos;s map, which a scan cannot read.</source>
        <translation>Falls es ein PROFIBUS-Gateway ist, fügen Sie jeden seiner Slaves mit dieser Adresse und den Registern aus der Zuordnung des Gateways hinzu; die Suche kann sie nicht lesen.</translation>
    </message>
    <message>
        <source>A PROFIBUS station that gives no DP diagnosis</source>
        <translation>Ein PROFIBUS-Teilnehmer, der keine DP-Diagnose liefert</translation>
    </message>
    <message>
        <source>A DP slave with ident number %1</source>
        <translation>Ein DP-Slave mit der Identnummer %1</translation>
    </message>
    <message>
        <source>The master at address %1 has locked it.</source>
        <translation>Der Master an Adresse %1 hat ihn gesperrt.</translation>
    </message>
    <message>
        <source>The server sets the speed and parity of its line itself, so no others were tried. Enter its speed as the link&apos;s baud.</source>
        <translation>Der Server stellt Baudrate und Parität seiner Leitung selbst ein, daher wurden keine anderen versucht. Tragen Sie seine Baudrate bei der Verbindung ein.</translation>
    </message>
    <message>
        <source>The interface has a bit rate of its own, so no others were tried. Enter it as the link&apos;s bitrate.</source>
        <translation>Die Schnittstelle hat ihre eigene Bitrate, daher wurden keine anderen versucht. Tragen Sie sie bei der Verbindung ein.</translation>
    </message>
    <message>
        <source>%1 Check that the devices are powered, the cable, and the 120 Ω resistor at each end of the bus.</source>
        <translation>%1 Prüfen Sie die Versorgung der Geräte, das Kabel und den Widerstand von 120 Ω an jedem Ende des Busses.</translation>
    </message>
    <message>
        <source>%1 does not open.</source>
        <translation>%1 lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Listening at %1</source>
        <translation>Mithören bei %1</translation>
    </message>
    <message>
        <source>Trying address %1 at %2</source>
        <translation>Versuch mit Adresse %1 bei %2</translation>
    </message>
    <message>
        <source>Listening to other traffic at %1</source>
        <translation>Mithören fremder Telegramme bei %1</translation>
    </message>
    <message>
        <source>Another master is active on %1 at %2, so the scan keeps quiet. The devices were overheard, and can be watched with listen_only = true.</source>
        <translation>An %1 ist bei %2 ein anderer Master aktiv, daher sendet die Suche nichts. Die Geräte wurden mitgehört und lassen sich mit listen_only = true beobachten.</translation>
    </message>
    <message>
        <source>There is traffic on %1 that the scan did not cause and cannot read, so it keeps quiet. Look for another master, for swapped data wires, and for missing bias or terminating resistors.</source>
        <translation>An %1 laufen Daten, die nicht von der Suche stammen und die sie nicht lesen kann, daher sendet sie nichts. Suchen Sie nach einem anderen Master, vertauschten Datenadern und fehlenden Bias- oder Abschlusswiderständen.</translation>
    </message>
    <message>
        <source>the port&apos;s own speed</source>
        <translation>der eigenen Baudrate des Ports</translation>
    </message>
    <message>
        <source>%1 bit/s, even parity</source>
        <translation>%1 bit/s, gerade Parität</translation>
    </message>
    <message>
        <source>%1 bit/s, odd parity</source>
        <translation>%1 bit/s, ungerade Parität</translation>
    </message>
    <message>
        <source>%1 bit/s</source>
        <translation>%1 bit/s</translation>
    </message>
    <message>
        <source>A Modbus device that answers the other master</source>
        <translation>Ein Modbus-Gerät, das dem anderen Master antwortet</translation>
    </message>
    <message>
        <source>If you know its model, add it with this address.</source>
        <translation>Wenn Sie sein Modell kennen, fügen Sie es mit dieser Adresse hinzu.</translation>
    </message>
    <message>
        <source>%1 cannot listen silently, and at a wrong bit rate it would destroy the frames of others. Name the bit rate for the scan.</source>
        <translation>%1 kann nicht stumm mithören und würde bei falscher Bitrate die Telegramme anderer zerstören. Geben Sie die Bitrate für die Suche an.</translation>
    </message>
    <message>
        <source>Another master is active on %1 at %2, so the scan keeps quiet. Take that master off the line and scan again, or follow it with listen_only = true.</source>
        <translation>An %1 ist ein anderer Master mit %2 aktiv, daher sendet die Suche nichts. Nehmen Sie diesen Master von der Leitung und suchen Sie erneut, oder hören Sie mit listen_only = true mit.</translation>
    </message>
</context>
<context>
    <name>Sequence</name>
    <message>
        <source>The step is longer than the limit of %1 characters.</source>
        <translation>Der Schritt ist länger als die zulässigen %1 Zeichen.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 lines.</source>
        <translation>Die Datei hat mehr als die zulässigen %1 Zeilen.</translation>
    </message>
    <message>
        <source>Split it.</source>
        <translation>Teilen Sie sie auf.</translation>
    </message>
    <message>
        <source>The sequence has no steps.</source>
        <translation>Der Ablauf hat keine Schritte.</translation>
    </message>
    <message>
        <source>This &quot;repeat&quot; has no &quot;end&quot;.</source>
        <translation>Zu diesem &quot;repeat&quot; fehlt das &quot;end&quot;.</translation>
    </message>
    <message>
        <source>Put &quot;end&quot; after the last step to repeat.</source>
        <translation>Setzen Sie &quot;end&quot; hinter den letzten zu wiederholenden Schritt.</translation>
    </message>
    <message>
        <source>Write one to a line: take, set, ramp, do, wait, expect, note, ask, repeat or release.</source>
        <translation>Schreiben Sie einen je Zeile: take, set, ramp, do, wait, expect, note, ask, repeat oder release.</translation>
    </message>
    <message>
        <source>Switch it off first, unless that is meant.</source>
        <translation>Schalten Sie ihn vorher aus, falls das nicht beabsichtigt ist.</translation>
    </message>
</context>
<context>
    <name>SequenceChecker</name>
    <message>
        <source>This step needs control of %1. Put &quot;take %1&quot; before it.</source>
        <translation>Dieser Schritt braucht die Steuerung von %1. Setzen Sie „take %1“ davor.</translation>
    </message>
    <message>
        <source>This releases what is not taken. Check the name, or remove the line.</source>
        <translation>Hier wird abgegeben, was nicht übernommen wurde. Prüfen Sie den Namen oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 ist nur lesbar.</translation>
    </message>
    <message>
        <source>&quot;chamberlain-cli list&quot; shows what can be set.</source>
        <translation>„chamberlain-cli list“ zeigt, was sich einstellen lässt.</translation>
    </message>
    <message>
        <source>&quot;repeat&quot; is nested deeper than the limit of %1.</source>
        <translation>&quot;repeat&quot; ist tiefer geschachtelt als die Grenze von %1.</translation>
    </message>
    <message>
        <source>With its repeats, the run has more than the limit of %1 steps.</source>
        <translation>Mit seinen Wiederholungen hat der Lauf mehr als die Grenze von %1 Schritten.</translation>
    </message>
    <message>
        <source>This &quot;end&quot; has no &quot;repeat&quot; before it.</source>
        <translation>Vor diesem &quot;end&quot; steht kein &quot;repeat&quot;.</translation>
    </message>
    <message>
        <source>There is no step to repeat between line %1 and this one.</source>
        <translation>Zwischen Zeile %1 und dieser steht kein Schritt zum Wiederholen.</translation>
    </message>
    <message>
        <source>Line %1 would fail in the second round: %2</source>
        <translation>Zeile %1 würde im zweiten Durchlauf scheitern: %2</translation>
    </message>
    <message>
        <source>%1 must not pass through other values on its way. Use set.</source>
        <translation>%1 darf unterwegs keine anderen Werte durchlaufen. Nutzen Sie set.</translation>
    </message>
    <message>
        <source>Without &quot;take %1&quot; before it, this works only if %1 was left on.</source>
        <translation>Ohne „take %1“ davor geht das nur, wenn %1 eingeschaltet zurückgelassen wurde.</translation>
    </message>
    <message>
        <source>%1 can make a live output rise, fall or trip, and %2 may be on here.</source>
        <translation>%1 kann einen eingeschalteten Ausgang steigen, fallen oder auslösen lassen, und %2 kann hier eingeschaltet sein.</translation>
    </message>
</context>
<context>
    <name>SequenceRunner</name>
    <message>
        <source>&quot;%1&quot; was refused: %2</source>
        <translation>„%1“ wurde abgelehnt: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may or may not have taken effect: %2</source>
        <translation>Ob „%1“ wirksam wurde, ist unklar: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not confirmed in time.</source>
        <translation>„%1“ wurde nicht rechtzeitig bestätigt.</translation>
    </message>
</context>
<context>
    <name>Seren</name>
    <message>
        <source>The generator does not regulate on this quantity.</source>
        <translation>Der Generator regelt nicht auf diese Größe.</translation>
    </message>
    <message>
        <source>Switch RF off first: the set point would be taken for another quantity.</source>
        <translation>Schalten Sie zuerst die HF aus: Der Sollwert würde für eine andere Größe gelten.</translation>
    </message>
    <message>
        <source>Switch RF off first. Only assembly set 2 tells whether the range can change; if it cannot, the power would change tenfold.</source>
        <translation>Schalten Sie zuerst die HF aus. Nur Assembly-Satz 2 meldet, ob der Bereich umschaltbar ist; wenn nicht, würde sich die Leistung um den Faktor zehn ändern.</translation>
    </message>
    <message>
        <source>Connect the match controller first.</source>
        <translation>Verbinden Sie zuerst den Matchbox-Controller.</translation>
    </message>
    <message>
        <source>Frequency tuning chooses the frequency. Switch it off first.</source>
        <translation>Die Frequenzabstimmung wählt die Frequenz. Schalten Sie sie zuerst aus.</translation>
    </message>
    <message>
        <source>The rated power of this model is not known, so its ranges are not either.</source>
        <translation>Die Nennleistung dieses Modells ist unbekannt, daher auch seine Bereiche.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2) would be above &quot;%3&quot; (%4).</source>
        <translation>„%1“ (%2) läge über „%3“ (%4).</translation>
    </message>
    <message>
        <source>A set point of %1 W does not fit the power range&apos;s steps of %2 W.</source>
        <translation>Ein Sollwert von %1 W passt nicht zur Schrittweite des Leistungsbereichs von %2 W.</translation>
    </message>
    <message>
        <source>The link only listens.</source>
        <translation>Die Verbindung hört nur mit.</translation>
    </message>
    <message>
        <source>Between polls</source>
        <translation>Zwischen Abfragen</translation>
    </message>
    <message>
        <source>The connection to the generator was lost.</source>
        <translation>Die Verbindung zum Generator ist abgebrochen.</translation>
    </message>
    <message>
        <source>Assembly set 1 cannot be watched without commanding the generator, which refuses a read: %1.</source>
        <translation>Assembly-Satz 1 lässt sich nicht beobachten, ohne den Generator anzusteuern, denn er lehnt das Lesen ab: %1.</translation>
    </message>
    <message>
        <source>Change to assembly set 2.</source>
        <translation>Wechseln Sie zu Assembly-Satz 2.</translation>
    </message>
    <message>
        <source>Release control first: the connection must be made anew.</source>
        <translation>Geben Sie zuerst die Steuerung ab: Die Verbindung muss neu aufgebaut werden.</translation>
    </message>
    <message>
        <source>The generator is not connected yet.</source>
        <translation>Der Generator ist noch nicht verbunden.</translation>
    </message>
    <message>
        <source>The generator refuses: %1. Set 3 needs firmware 11.3W02 or later.</source>
        <translation>Der Generator lehnt ab: %1. Satz 3 braucht Firmware 11.3W02 oder neuer.</translation>
    </message>
    <message>
        <source>The generator has kept its assembly set.</source>
        <translation>Der Generator hat seinen Assembly-Satz behalten.</translation>
    </message>
    <message>
        <source>The node at this address is no Seren generator: &quot;%1&quot; of vendor %2, with polls of %3 and %4 bytes.</source>
        <translation>Der Teilnehmer unter dieser Adresse ist kein Seren-Generator: „%1“ von Hersteller %2, mit Poll-Daten von %3 und %4 Byte.</translation>
    </message>
    <message>
        <source>Correct the address in the station file, and open the station again.</source>
        <translation>Korrigieren Sie die Adresse in der Stationsdatei und öffnen Sie die Station erneut.</translation>
    </message>
    <message>
        <source>Seren RF generator</source>
        <translation>Seren-HF-Generator</translation>
    </message>
    <message>
        <source>Control ended before it was sent.</source>
        <translation>Die Steuerung endete vor dem Senden.</translation>
    </message>
    <message>
        <source>Control was released before it was taken.</source>
        <translation>Die Steuerung wurde abgegeben, bevor sie übernommen war.</translation>
    </message>
    <message>
        <source>A switch-off overruled it.</source>
        <translation>Ein Ausschaltbefehl hatte Vorrang.</translation>
    </message>
    <message>
        <source>The generator has not reported RF as off. It may be ramping down; check it.</source>
        <translation>Der Generator hat die HF nicht als aus gemeldet. Vielleicht fährt er noch herunter; prüfen Sie ihn.</translation>
    </message>
    <message>
        <source>Control was released.</source>
        <translation>Die Steuerung wurde abgegeben.</translation>
    </message>
    <message>
        <source>The external interlock is open.</source>
        <translation>Der externe Interlock ist offen.</translation>
    </message>
    <message>
        <source>The generator is too hot.</source>
        <translation>Der Generator ist zu heiß.</translation>
    </message>
    <message>
        <source>The generator does not let RF be switched over DeviceNet.</source>
        <translation>Der Generator lässt die HF nicht über DeviceNet schalten.</translation>
    </message>
    <message>
        <source>RF is on without being enabled: it is ramping down, or another source controls it.</source>
        <translation>Die HF ist ohne Freigabe eingeschaltet: Sie fährt herunter, oder eine andere Quelle steuert sie.</translation>
    </message>
    <message>
        <source>RF is on, and assembly set %1 does not report the set point. Take control in the window and enter it, or change to assembly set 2.</source>
        <translation>Die HF ist eingeschaltet, und Assembly-Satz %1 meldet den Sollwert nicht. Übernehmen Sie die Steuerung im Fenster und geben Sie ihn ein, oder wechseln Sie zu Assembly-Satz 2.</translation>
    </message>
    <message>
        <source>The generator does not let this be changed now.</source>
        <translation>Der Generator lässt diese Änderung jetzt nicht zu.</translation>
    </message>
    <message>
        <source>It was not sent: the generator gave no valid response to start from.</source>
        <translation>Nicht gesendet: Vom Generator fehlt eine gültige Antwort als Ausgangspunkt.</translation>
    </message>
    <message>
        <source>The generator did not take it over.</source>
        <translation>Der Generator hat es nicht übernommen.</translation>
    </message>
    <message>
        <source>RF did not come on.</source>
        <translation>Die HF hat nicht eingeschaltet.</translation>
    </message>
    <message>
        <source>The generator reports %1.</source>
        <translation>Der Generator meldet %1.</translation>
    </message>
    <message>
        <source>No valid response confirmed it.</source>
        <translation>Keine gültige Antwort hat es bestätigt.</translation>
    </message>
    <message>
        <source>The generator&apos;s control mode is no longer serial.</source>
        <translation>Die Steuerart des Generators ist nicht mehr seriell.</translation>
    </message>
    <message>
        <source>Check the interlock chain.</source>
        <translation>Prüfen Sie die Interlock-Kette.</translation>
    </message>
    <message>
        <source>Check its cooling.</source>
        <translation>Prüfen Sie die Kühlung.</translation>
    </message>
    <message>
        <source>The reflected power is at its limit.</source>
        <translation>Die reflektierte Leistung ist an ihrer Grenze.</translation>
    </message>
    <message>
        <source>Check the match, the RF cable, and that the plasma has struck.</source>
        <translation>Prüfen Sie die Anpassung, das HF-Kabel, und ob das Plasma gezündet hat.</translation>
    </message>
    <message>
        <source>The output is at its maximum power.</source>
        <translation>Der Ausgang liefert seine maximale Leistung.</translation>
    </message>
    <message>
        <source>Lower the set point, or raise the maximum power.</source>
        <translation>Senken Sie den Sollwert oder erhöhen Sie die maximale Leistung.</translation>
    </message>
    <message>
        <source>The amplifier&apos;s dissipation limits the output.</source>
        <translation>Die Verlustleistung des Verstärkers begrenzt den Ausgang.</translation>
    </message>
    <message>
        <source>Improve the match, or lower the set point.</source>
        <translation>Verbessern Sie die Anpassung oder senken Sie den Sollwert.</translation>
    </message>
    <message>
        <source>The amplifier is at its current limit.</source>
        <translation>Der Verstärker ist an seiner Stromgrenze.</translation>
    </message>
    <message>
        <source>The currents of the amplifiers are not balanced.</source>
        <translation>Die Ströme der Verstärker sind unsymmetrisch.</translation>
    </message>
    <message>
        <source>If it stays with a good match, have the generator checked.</source>
        <translation>Bleibt das bei guter Anpassung so, lassen Sie den Generator prüfen.</translation>
    </message>
    <message>
        <source>The load&apos;s impedance is too high.</source>
        <translation>Die Lastimpedanz ist zu hoch.</translation>
    </message>
    <message>
        <source>Check the RF cable, and that the plasma has struck.</source>
        <translation>Prüfen Sie das HF-Kabel, und ob das Plasma gezündet hat.</translation>
    </message>
    <message>
        <source>The RF voltage is too high.</source>
        <translation>Die HF-Spannung ist zu hoch.</translation>
    </message>
    <message>
        <source>Check the match, and that the plasma has struck.</source>
        <translation>Prüfen Sie die Anpassung, und ob das Plasma gezündet hat.</translation>
    </message>
    <message>
        <source>This needs %1; the generator uses set %2.</source>
        <translation>Dafür ist %1 nötig; der Generator verwendet Satz %2.</translation>
    </message>
    <message>
        <source>The generator marks its values as not valid.</source>
        <translation>Der Generator kennzeichnet seine Werte als ungültig.</translation>
    </message>
    <message>
        <source>If that lasts, check its display.</source>
        <translation>Hält das an, prüfen Sie sein Display.</translation>
    </message>
    <message>
        <source>Forward power</source>
        <translation>Vorwärtsleistung</translation>
    </message>
    <message>
        <source>Reflected power</source>
        <translation>Reflektierte Leistung</translation>
    </message>
    <message>
        <source>Delivered power</source>
        <translation>Lastleistung</translation>
    </message>
    <message>
        <source>Forward less reflected power.</source>
        <translation>Vorwärtsleistung minus reflektierte Leistung.</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>VSWR</translation>
    </message>
    <message>
        <source>Voltage standing wave ratio, from forward and reflected power. It has no value without power.</source>
        <translation>Stehwellenverhältnis, aus Vorwärtsleistung und reflektierter Leistung. Ohne Leistung hat es keinen Wert.</translation>
    </message>
    <message>
        <source>DC bias</source>
        <translation>DC-Bias</translation>
    </message>
    <message>
        <source>The DC voltage at the probe.</source>
        <translation>Die Gleichspannung an der Sonde.</translation>
    </message>
    <message>
        <source>Power set point</source>
        <translation>Leistungssollwert</translation>
    </message>
    <message>
        <source>In whole watts; in tenths in the low power range. Only assembly set 2 reports it.</source>
        <translation>In ganzen Watt, im niedrigen Leistungsbereich in Zehnteln. Nur Assembly-Satz 2 meldet ihn.</translation>
    </message>
    <message>
        <source>Voltage set point</source>
        <translation>Spannungssollwert</translation>
    </message>
    <message>
        <source>The DC bias to hold while regulating on voltage.</source>
        <translation>Der DC-Bias, der bei Spannungsregelung gehalten wird.</translation>
    </message>
    <message>
        <source>Regulate on</source>
        <translation>Regelgröße</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>DC voltage</source>
        <translation>DC-Spannung</translation>
    </message>
    <message>
        <source>It can change only while RF is off, and puts the set point to 0.</source>
        <translation>Nur bei ausgeschalteter HF änderbar; setzt den Sollwert auf 0.</translation>
    </message>
    <message>
        <source>Power to hold</source>
        <translation>Leistungsart</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Power range</source>
        <translation>Leistungsbereich</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>The low range ends at a tenth of the rated power, and resolves 0.1 W. A change keeps the set point.</source>
        <translation>Der niedrige Bereich endet bei einem Zehntel der Nennleistung und löst 0,1 W auf. Beim Umschalten bleibt der Sollwert erhalten.</translation>
    </message>
    <message>
        <source>RF on</source>
        <translation>HF ein</translation>
    </message>
    <message>
        <source>RF enabled</source>
        <translation>HF freigegeben</translation>
    </message>
    <message>
        <source>RF has been asked for.</source>
        <translation>HF ist angefordert.</translation>
    </message>
    <message>
        <source>RF active</source>
        <translation>HF aktiv</translation>
    </message>
    <message>
        <source>The RFON bit of the second status byte.</source>
        <translation>Das Bit RFON des zweiten Statusbytes.</translation>
    </message>
    <message>
        <source>RF OK</source>
        <translation>HF OK</translation>
    </message>
    <message>
        <source>RF is on, and the reflected power is below its limit.</source>
        <translation>Die HF ist eingeschaltet, und die reflektierte Leistung liegt unter ihrer Grenze.</translation>
    </message>
    <message>
        <source>At set point</source>
        <translation>Sollwert erreicht</translation>
    </message>
    <message>
        <source>Interlock closed</source>
        <translation>Interlock zu</translation>
    </message>
    <message>
        <source>Temperature OK</source>
        <translation>Temperatur OK</translation>
    </message>
    <message>
        <source>Link bit</source>
        <translation>Link-Bit</translation>
    </message>
    <message>
        <source>The manual names this bit LINK, and does not explain it.</source>
        <translation>Das Handbuch nennt dieses Bit LINK und erklärt es nicht.</translation>
    </message>
    <message>
        <source>Interlock open</source>
        <translation>Interlock offen</translation>
    </message>
    <message>
        <source>Too hot</source>
        <translation>Zu heiß</translation>
    </message>
    <message>
        <source>Reflected limit</source>
        <translation>Reflexionsgrenze</translation>
    </message>
    <message>
        <source>Power limit</source>
        <translation>Leistungsgrenze</translation>
    </message>
    <message>
        <source>Dissipation limit</source>
        <translation>Verlustgrenze</translation>
    </message>
    <message>
        <source>Current limit</source>
        <translation>Stromgrenze</translation>
    </message>
    <message>
        <source>The power amplifier is at its current limit.</source>
        <translation>Die Endstufe ist an ihrer Stromgrenze.</translation>
    </message>
    <message>
        <source>Unbalanced</source>
        <translation>Unsymmetrie</translation>
    </message>
    <message>
        <source>The currents of the amplifiers differ.</source>
        <translation>Die Ströme der Verstärker weichen voneinander ab.</translation>
    </message>
    <message>
        <source>Excess impedance</source>
        <translation>Impedanz zu hoch</translation>
    </message>
    <message>
        <source>Excess RF voltage</source>
        <translation>HF-Überspannung</translation>
    </message>
    <message>
        <source>Pulsing</source>
        <translation>Pulsen</translation>
    </message>
    <message>
        <source>Pulse source</source>
        <translation>Pulsquelle</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>Intern</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Extern</translation>
    </message>
    <message>
        <source>Pulse type</source>
        <translation>Pulsart</translation>
    </message>
    <message>
        <source>Single level</source>
        <translation>Ein Pegel</translation>
    </message>
    <message>
        <source>Dual level</source>
        <translation>Zwei Pegel</translation>
    </message>
    <message>
        <source>It cannot be changed over DeviceNet.</source>
        <translation>Über DeviceNet nicht änderbar.</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Tastgrad</translation>
    </message>
    <message>
        <source>Pulse rate</source>
        <translation>Pulsfrequenz</translation>
    </message>
    <message>
        <source>For single-level pulses.</source>
        <translation>Für Pulse mit einem Pegel.</translation>
    </message>
    <message>
        <source>High power</source>
        <translation>Obere Leistung</translation>
    </message>
    <message>
        <source>Low power</source>
        <translation>Untere Leistung</translation>
    </message>
    <message>
        <source>High time</source>
        <translation>High-Zeit</translation>
    </message>
    <message>
        <source>Monitor output</source>
        <translation>Monitorausgang</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Real time</source>
        <translation>Echtzeit</translation>
    </message>
    <message>
        <source>Ramping</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>With ramping, RF may stay on after a switch-off until the ramp has ended.</source>
        <translation>Mit Rampe kann die HF nach dem Ausschalten bis zum Ende der Rampe anstehen.</translation>
    </message>
    <message>
        <source>Ramp-up time</source>
        <translation>Anstiegszeit</translation>
    </message>
    <message>
        <source>Ramp-down time</source>
        <translation>Abfallzeit</translation>
    </message>
    <message>
        <source>Frequency control</source>
        <translation>Frequenzsteuerung</translation>
    </message>
    <message>
        <source>Output frequency</source>
        <translation>Ausgangsfrequenz</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Min. Frequenz</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Max. Frequenz</translation>
    </message>
    <message>
        <source>Frequency tuning</source>
        <translation>Frequenzabstimmung</translation>
    </message>
    <message>
        <source>Strike frequency</source>
        <translation>Zündfrequenz</translation>
    </message>
    <message>
        <source>Lowest tune frequency</source>
        <translation>Min. Abstimmfrequenz</translation>
    </message>
    <message>
        <source>Highest tune frequency</source>
        <translation>Max. Abstimmfrequenz</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Rückführung</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>Reflektiert</translation>
    </message>
    <message>
        <source>Phase +</source>
        <translation>Phase +</translation>
    </message>
    <message>
        <source>Phase -</source>
        <translation>Phase -</translation>
    </message>
    <message>
        <source>Reflected power, or an external phase detector of either polarity.</source>
        <translation>Reflektierte Leistung oder ein externer Phasendetektor beliebiger Polarität.</translation>
    </message>
    <message>
        <source>Coarse step</source>
        <translation>Grobschritt</translation>
    </message>
    <message>
        <source>Fine step</source>
        <translation>Feinschritt</translation>
    </message>
    <message>
        <source>Coarse trip ratio</source>
        <translation>Schwelle Grobabstimmung</translation>
    </message>
    <message>
        <source>Fine suspension point</source>
        <translation>Ende der Feinabstimmung</translation>
    </message>
    <message>
        <source>Match controller</source>
        <translation>Matchbox-Controller</translation>
    </message>
    <message>
        <source>Connects to the match controller. The positions shown become its targets.</source>
        <translation>Verbindet mit dem Matchbox-Controller. Die angezeigten Positionen werden seine Sollpositionen.</translation>
    </message>
    <message>
        <source>Load position</source>
        <translation>Load-Position</translation>
    </message>
    <message>
        <source>Shows where the capacitor is. A write sends it to a new position.</source>
        <translation>Zeigt die Stellung des Kondensators. Ein neuer Wert verfährt ihn.</translation>
    </message>
    <message>
        <source>Tune position</source>
        <translation>Tune-Position</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Preset mode</source>
        <translation>Preset-Modus</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>Presets with the standard or the inverted RF OK output.</source>
        <translation>Presets mit normalem oder invertiertem Ausgang „RF OK“.</translation>
    </message>
    <message>
        <source>Load preset</source>
        <translation>Load-Preset</translation>
    </message>
    <message>
        <source>Tune preset</source>
        <translation>Tune-Preset</translation>
    </message>
    <message>
        <source>Maximum power</source>
        <translation>Max. Leistung</translation>
    </message>
    <message>
        <source>A change to the low power range lowers it to the end of that range.</source>
        <translation>Ein Wechsel in den niedrigen Leistungsbereich senkt sie auf dessen Endwert.</translation>
    </message>
    <message>
        <source>Maximum DC voltage</source>
        <translation>Max. DC-Spannung</translation>
    </message>
    <message>
        <source>End of the power range</source>
        <translation>Ende des Leistungsbereichs</translation>
    </message>
    <message>
        <source>The rated power, or a tenth of it in the low range.</source>
        <translation>Die Nennleistung, im niedrigen Bereich ein Zehntel davon.</translation>
    </message>
    <message>
        <source>Alarm on excess impedance</source>
        <translation>Alarm bei zu hoher Impedanz</translation>
    </message>
    <message>
        <source>Alarm on excess RF voltage</source>
        <translation>Alarm bei HF-Überspannung</translation>
    </message>
    <message>
        <source>Control mode</source>
        <translation>Steuerart</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>Frontplatte</translation>
    </message>
    <message>
        <source>Analog</source>
        <translation>Analog</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriell</translation>
    </message>
    <message>
        <source>DeviceNet counts as serial. Taking control chooses it.</source>
        <translation>DeviceNet gilt als seriell. Das wird beim Übernehmen der Steuerung gewählt.</translation>
    </message>
    <message>
        <source>Exciter</source>
        <translation>Oszillator</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>Slave</translation>
    </message>
    <message>
        <source>Analog full scale</source>
        <translation>Analog-Endwert</translation>
    </message>
    <message>
        <source>5 V</source>
        <translation>5 V</translation>
    </message>
    <message>
        <source>10 V</source>
        <translation>10 V</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>+PRB, DB25</source>
        <translation>+PRB, DB25</translation>
    </message>
    <message>
        <source>-PRB, BNC</source>
        <translation>-PRB, BNC</translation>
    </message>
    <message>
        <source>Link loss monitor</source>
        <translation>Busüberwachung</translation>
    </message>
    <message>
        <source>The generator watches for polls that stay away, as when this computer fails.</source>
        <translation>Der Generator überwacht, ob Abfragen ausbleiben, etwa wenn dieser Rechner ausfällt.</translation>
    </message>
    <message>
        <source>Link loss time</source>
        <translation>Überwachungszeit</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>As the factory has it on file.</source>
        <translation>Wie im Werk hinterlegt.</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>By the model.</source>
        <translation>Laut Modell.</translation>
    </message>
    <message>
        <source>Product name</source>
        <translation>Produktname</translation>
    </message>
    <message>
        <source>Attribute 7 of the identity object.</source>
        <translation>Attribut 7 des Identity-Objekts.</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Produktcode</translation>
    </message>
    <message>
        <source>Attribute 3 of the identity object.</source>
        <translation>Attribut 3 des Identity-Objekts.</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Attribute 4 of the identity object.</source>
        <translation>Attribut 4 des Identity-Objekts.</translation>
    </message>
    <message>
        <source>Vendor ID</source>
        <translation>Hersteller-ID</translation>
    </message>
    <message>
        <source>Attribute 1 of the identity object.</source>
        <translation>Attribut 1 des Identity-Objekts.</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Attribute 2 of the identity object.</source>
        <translation>Attribut 2 des Identity-Objekts.</translation>
    </message>
    <message>
        <source>DeviceNet serial number</source>
        <translation>DeviceNet-Seriennummer</translation>
    </message>
    <message>
        <source>Attribute 6 of the identity object.</source>
        <translation>Attribut 6 des Identity-Objekts.</translation>
    </message>
    <message>
        <source>Assembly set</source>
        <translation>Assembly-Satz</translation>
    </message>
    <message>
        <source>What the polls carry. 1: power and RF on. 2: everything. 3: most settings, without limits and the match.</source>
        <translation>Inhalt der Poll-Daten. 1: Leistung und HF ein. 2: alles. 3: die meisten Einstellungen, ohne Grenzen und Matchbox.</translation>
    </message>
    <message>
        <source>Changeable bits of byte 48</source>
        <translation>Änderbare Bits von Byte 48</translation>
    </message>
    <message>
        <source>Changeable bits of byte 49</source>
        <translation>Änderbare Bits von Byte 49</translation>
    </message>
    <message>
        <source>Changeable bits of byte 50</source>
        <translation>Änderbare Bits von Byte 50</translation>
    </message>
    <message>
        <source>Changeable bits of byte 51</source>
        <translation>Änderbare Bits von Byte 51</translation>
    </message>
    <message>
        <source>RF output</source>
        <translation>HF-Ausgang</translation>
    </message>
    <message>
        <source>RF goes off, and the connection is released.</source>
        <translation>Die HF wird ausgeschaltet und die Verbindung freigegeben.</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Pulsing and ramps</source>
        <translation>Pulse und Rampen</translation>
    </message>
    <message>
        <source>Match network</source>
        <translation>Matchbox</translation>
    </message>
    <message>
        <source>Limits and setup</source>
        <translation>Grenzen und Setup</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Kenndaten</translation>
    </message>
    <message>
        <source>Actual values</source>
        <translation>Istwerte</translation>
    </message>
    <message>
        <source>Set points</source>
        <translation>Sollwerte</translation>
    </message>
    <message>
        <source>Regulation</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Interlocks and limits</source>
        <translation>Interlocks und Grenzen</translation>
    </message>
    <message>
        <source>Dual-level pulses</source>
        <translation>Pulse mit zwei Pegeln</translation>
    </message>
    <message>
        <source>Ramps</source>
        <translation>Rampen</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Abstimmung</translation>
    </message>
    <message>
        <source>Tuning steps</source>
        <translation>Abstimmschritte</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positionen</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Setup</translation>
    </message>
    <message>
        <source>Link loss</source>
        <translation>Busausfall</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>DeviceNet node</source>
        <translation>DeviceNet-Knoten</translation>
    </message>
    <message>
        <source>Assemblies</source>
        <translation>Assemblies</translation>
    </message>
    <message>
        <source>Switch RF on?</source>
        <translation>HF einschalten?</translation>
    </message>
    <message>
        <source>Enables the RF output at the set point.</source>
        <translation>Gibt den HF-Ausgang mit dem Sollwert frei.</translation>
    </message>
    <message>
        <source>RF off</source>
        <translation>HF aus</translation>
    </message>
    <message>
        <source>Disables the RF output.</source>
        <translation>Sperrt den HF-Ausgang.</translation>
    </message>
    <message>
        <source>set 2, byte %1</source>
        <translation>Satz 2, Byte %1</translation>
    </message>
    <message>
        <source>set 2, byte %2, bit %1</source>
        <translation>Satz 2, Byte %2, Bit %1</translation>
    </message>
    <message>
        <source>Any mode but serial ends this program&apos;s control, and lets the new source switch RF on.</source>
        <translation>Jede Steuerart außer seriell beendet die Steuerung durch dieses Programm und erlaubt der neuen Quelle, die HF einzuschalten.</translation>
    </message>
    <message>
        <source>The generator keeps this setting. A PLC that expects another set can then no longer run it.</source>
        <translation>Der Generator speichert diese Einstellung. Eine SPS, die einen anderen Satz erwartet, kann ihn dann nicht mehr betreiben.</translation>
    </message>
    <message>
        <source>assembly set 2 or 3</source>
        <translation>Assembly-Satz 2 oder 3</translation>
    </message>
    <message>
        <source>assembly set 2</source>
        <translation>Assembly-Satz 2</translation>
    </message>
    <message>
        <source>Someone else has switched it on at 300 W</source>
        <translation>Jemand anderes hat ihn mit 300 W eingeschaltet</translation>
    </message>
    <message>
        <source>The external interlock is open</source>
        <translation>Der externe Interlock ist offen</translation>
    </message>
    <message>
        <source>It is too hot</source>
        <translation>Er ist zu heiß</translation>
    </message>
    <message>
        <source>The plasma does not strike</source>
        <translation>Das Plasma zündet nicht</translation>
    </message>
    <message>
        <source>The amplifiers are unbalanced and at their limits</source>
        <translation>Die Verstärker sind unsymmetrisch und an ihren Grenzen</translation>
    </message>
    <message>
        <source>It marks its values as not valid</source>
        <translation>Er kennzeichnet seine Werte als ungültig</translation>
    </message>
    <message>
        <source>The front panel takes over</source>
        <translation>Die Frontplatte übernimmt</translation>
    </message>
    <message>
        <source>The power range cannot be changed</source>
        <translation>Der Leistungsbereich ist nicht umschaltbar</translation>
    </message>
    <message>
        <source>It makes dual-level pulses</source>
        <translation>Er pulst mit zwei Pegeln</translation>
    </message>
    <message>
        <source>It restarts with assembly set 1</source>
        <translation>Er startet mit Assembly-Satz 1 neu</translation>
    </message>
    <message>
        <source>It restarts with assembly set 3</source>
        <translation>Er startet mit Assembly-Satz 3 neu</translation>
    </message>
    <message>
        <source>It lacks set 3, and refuses to have assemblies read</source>
        <translation>Ihm fehlt Satz 3, und er lehnt das Lesen von Assemblies ab</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Attribut</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>RF on and off, set points and settings</source>
        <translation>HF ein und aus, Sollwerte und Einstellungen</translation>
    </message>
    <message>
        <source>the connection</source>
        <translation>die Verbindung</translation>
    </message>
    <message>
        <source>The generator refuses: %1.</source>
        <translation>Der Generator lehnt ab: %1.</translation>
    </message>
    <message>
        <source>it only asks for the response</source>
        <translation>fragt nur die Antwort ab</translation>
    </message>
    <message>
        <source>its values are marked as not valid</source>
        <translation>die Werte sind als ungültig markiert</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, Seriennummer %2</translation>
    </message>
    <message>
        <source>The generator has a sealed 5-pin micro (M12) plug: 1 drain, 2 V+, 3 V-, 4 CAN-H, 5 CAN-L. Its interface needs the network&apos;s 24 V between V+ and V-, which a CAN adapter does not supply. Put 120 Ω across CAN-H and CAN-L at each end of the trunk.
Rotary switches on the rear set the address (0 to 63) and the rate (0 is 125, 1 is 250 and 2 is 500 kbit/s); set them while the generator is off. Beyond these positions, and on small models without switches, the front panel&apos;s settings hold. The NET lamp flashes green while the generator waits for a master.</source>
        <translation>Der Generator hat einen dichten 5-poligen Micro-Stecker (M12): 1 Schirm, 2 V+, 3 V-, 4 CAN-H, 5 CAN-L. Seine Schnittstelle braucht die 24 V des Netzes zwischen V+ und V-, die ein CAN-Adapter nicht liefert. Legen Sie an beiden Enden der Stammleitung 120 Ω zwischen CAN-H und CAN-L.
Drehschalter auf der Rückseite bestimmen Adresse (0 bis 63) und Bitrate (0 ist 125, 1 ist 250 und 2 ist 500 kbit/s); stellen Sie sie bei ausgeschaltetem Generator ein. Jenseits dieser Stellungen und bei kleinen Modellen ohne Schalter gelten die Einstellungen am Bedienfeld. Die Lampe NET blinkt grün, solange der Generator auf einen Master wartet.</translation>
    </message>
    <message>
        <source>The generator could not be polled for 3 s.</source>
        <translation>Der Generator konnte 3 s lang nicht abgefragt werden.</translation>
    </message>
    <message>
        <source>It is no longer known which set point the generator holds.</source>
        <translation>Es ist nicht mehr bekannt, welchen Sollwert der Generator hat.</translation>
    </message>
    <message>
        <source>quitting with RF left on</source>
        <translation>Beenden bei eingeschaltet gelassener HF</translation>
    </message>
    <message>
        <source>Another master commands the generator.</source>
        <translation>Ein anderer Master steuert den Generator.</translation>
    </message>
    <message>
        <source>The link loss monitor of %1 is on, so RF may go off when this program stops polling.</source>
        <translation>Die Verbindungsüberwachung von %1 ist eingeschaltet. Die HF kann daher ausgehen, wenn dieses Programm nicht mehr abfragt.</translation>
    </message>
    <message>
        <source>The node at this address is an MC2 match controller, of which only the identity can be shown.</source>
        <translation>Der Teilnehmer an dieser Adresse ist eine Matchbox-Steuerung MC2, von der nur die Identität angezeigt werden kann.</translation>
    </message>
    <message>
        <source>Give the station file the generator&apos;s address.</source>
        <translation>Tragen Sie die Adresse des Generators in die Stationsdatei ein.</translation>
    </message>
    <message>
        <source>It is a match controller, of which only the identity can be shown.</source>
        <translation>Es ist eine Matchbox-Steuerung, von der nur die Identität angezeigt werden kann.</translation>
    </message>
    <message>
        <source>A switch-off is under way.</source>
        <translation>Es wird gerade ausgeschaltet.</translation>
    </message>
    <message>
        <source>RF is ramping down, and is still at %1 W.</source>
        <translation>Die HF fährt herunter und liegt noch bei %1 W.</translation>
    </message>
    <message>
        <source>The generator still delivers %1 W. Switch it off at its front panel.</source>
        <translation>Der Generator liefert noch %1 W. Schalten Sie ihn an seiner Frontplatte aus.</translation>
    </message>
    <message>
        <source>Another source runs the generator at %1, and serial control would change that to its set point of %2. Switch RF off there first.</source>
        <translation>Eine andere Quelle betreibt den Generator mit %1, und die serielle Steuerung würde das auf seinen Sollwert von %2 ändern. Schalten Sie die HF zuerst dort aus.</translation>
    </message>
    <message>
        <source>No valid response confirmed it, so RF is disabled again.</source>
        <translation>Keine gültige Antwort hat es bestätigt, daher wird die HF wieder gesperrt.</translation>
    </message>
    <message>
        <source>An analog signal runs it at 200 W</source>
        <translation>Ein Analogsignal betreibt ihn mit 200 W</translation>
    </message>
    <message>
        <source>Someone else has switched its ramps on</source>
        <translation>Jemand anderes hat seine Rampen eingeschaltet</translation>
    </message>
    <message>
        <source>Someone else has switched its link loss monitor on</source>
        <translation>Jemand anderes hat seine Verbindungsüberwachung eingeschaltet</translation>
    </message>
    <message>
        <source>Power goes on flowing when RF is switched off</source>
        <translation>Nach dem Ausschalten der HF fließt weiter Leistung</translation>
    </message>
    <message>
        <source>The load capacitor stops 1 % short of its target</source>
        <translation>Der Load-Kondensator bleibt 1 % vor seinem Ziel stehen</translation>
    </message>
</context>
<context>
    <name>SerialLink</name>
    <message>
        <source>Speed of the line in bit/s.</source>
        <translation>Baudrate der Leitung in bit/s.</translation>
    </message>
    <message>
        <source>Parity bit.</source>
        <translation>Paritätsbit.</translation>
    </message>
    <message>
        <source>Number of stop bits.</source>
        <translation>Anzahl der Stoppbits.</translation>
    </message>
    <message>
        <source>How long a device may take to answer, besides the time on the wire.</source>
        <translation>So lange darf ein Gerät zum Antworten brauchen, zusätzlich zur Zeit auf der Leitung.</translation>
    </message>
    <message>
        <source>Level of the DTR line, which powers some adapters.</source>
        <translation>Pegel der DTR-Leitung, die manche Adapter versorgt.</translation>
    </message>
    <message>
        <source>Level of the RTS line, which powers some adapters.</source>
        <translation>Pegel der RTS-Leitung, die manche Adapter versorgt.</translation>
    </message>
    <message>
        <source>%1 stopped working; its adapter may be unplugged.</source>
        <translation>%1 ist ausgefallen; vielleicht wurde der Adapter abgezogen.</translation>
    </message>
    <message>
        <source>Plug it in again, and Chamberlain reconnects.</source>
        <translation>Stecken Sie ihn wieder ein, dann verbindet sich Chamberlain neu.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>Plug the adapter in, and Chamberlain connects; or correct the port in the station file.</source>
        <translation>Stecken Sie den Adapter ein, dann verbindet sich Chamberlain; oder korrigieren Sie den Port in der Stationsdatei.</translation>
    </message>
    <message>
        <source>Plug the adapter in, or name one of these in the station file, which keep their names: %1</source>
        <translation>Stecken Sie den Adapter ein, oder tragen Sie einen dieser gleichbleibenden Namen in die Stationsdatei ein: %1</translation>
    </message>
    <message>
        <source>%1 is in use by another program.</source>
        <translation>%1 ist von einem anderen Programm belegt.</translation>
    </message>
    <message>
        <source>Close it, and Chamberlain connects.</source>
        <translation>Schließen Sie es, dann verbindet sich Chamberlain.</translation>
    </message>
    <message>
        <source>You are not permitted to use %1.</source>
        <translation>Ihnen fehlt die Berechtigung für %1.</translation>
    </message>
    <message>
        <source>Join the port&apos;s group with &quot;sudo adduser $USER dialout&quot;, and log in again.</source>
        <translation>Treten Sie mit „sudo adduser $USER dialout“ der Gruppe des Ports bei und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2.</source>
        <translation>%1 lässt sich nicht öffnen: %2.</translation>
    </message>
    <message>
        <source>Check that it is a serial port, and that it supports the speed and parity of the station file.</source>
        <translation>Prüfen Sie, ob es eine serielle Schnittstelle ist und ob sie Baudrate und Parität der Stationsdatei unterstützt.</translation>
    </message>
    <message>
        <source>%1 speaks another protocol than the other devices on this link. Give it a link of its own.</source>
        <translation>%1 spricht ein anderes Protokoll als die übrigen Geräte dieser Verbindung. Geben Sie dem Gerät eine eigene Verbindung.</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>There is no connection to %1:%2: %3.</source>
        <translation>Keine Verbindung zu %1:%2: %3.</translation>
    </message>
    <message>
        <source>Check the network and the device server, and that no other program is connected to it. Chamberlain keeps trying.</source>
        <translation>Prüfen Sie Netzwerk und Geräteserver, und ob ein anderes Programm mit ihm verbunden ist. Chamberlain versucht es weiter.</translation>
    </message>
    <message>
        <source>Follow another master&apos;s traffic, and send nothing.</source>
        <translation>Den Verkehr eines anderen Masters mithören und nichts senden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no port. Write a device such as &quot;/dev/ttyUSB0&quot;, or &quot;tcp://host:port&quot; for a serial device server.</source>
        <translation>„%1“ ist kein Port. Geben Sie ein Gerät wie &quot;/dev/ttyUSB0&quot; an, oder &quot;tcp://host:port&quot; für einen seriellen Geräteserver.</translation>
    </message>
    <message>
        <source>How long the line must be quiet before the first frame is sent. Without it, a little longer than the devices let a master pause.</source>
        <translation>Wie lange die Leitung ruhig sein muss, bevor das erste Telegramm gesendet wird. Ohne Angabe etwas länger, als die Geräte einen Master pausieren lassen.</translation>
    </message>
    <message>
        <source>Another master is active on %1, so nothing is sent.</source>
        <translation>An %1 ist ein anderer Master aktiv, daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Set listen_only = true to follow its traffic, or take it off the line. Chamberlain resumes once the line is quiet. Until then it sends only a switch-off that you ask for, which may disturb that master.</source>
        <translation>Setzen Sie listen_only = true, um seinen Verkehr mitzuhören, oder nehmen Sie ihn von der Leitung. Chamberlain sendet wieder, sobald die Leitung ruhig ist. Bis dahin sendet es nur ein von Ihnen verlangtes Ausschalten, das diesen Master stören kann.</translation>
    </message>
    <message>
        <source>There is traffic on %1 that makes no sense at %2 bit/s, so nothing is sent.</source>
        <translation>An %1 läuft Verkehr, der bei %2 bit/s keinen Sinn ergibt; daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Another master may run at another speed or parity. Otherwise check the terminators and the bias resistors, and that A and B are not swapped.</source>
        <translation>Vielleicht arbeitet ein anderer Master mit anderer Geschwindigkeit oder Parität. Prüfen Sie sonst die Abschluss- und Bias-Widerstände und ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>Many of the other master&apos;s requests to address %1 get no usable reply.</source>
        <translation>Viele Anfragen des anderen Masters an Adresse %1 erhalten keine brauchbare Antwort.</translation>
    </message>
    <message>
        <source>Check the plugs, the terminators and the shield. If that master has no trouble, check the wires to this adapter, and lengthen the link&apos;s timeout.</source>
        <translation>Prüfen Sie die Stecker, die Abschlusswiderstände und den Schirm. Hat jener Master keine Probleme, prüfen Sie die Adern zu diesem Adapter und verlängern Sie das timeout der Verbindung.</translation>
    </message>
    <message>
        <source>A second Chamberlain on this computer, or another link of this station, is connected to the same devices. Close that, and Chamberlain connects.</source>
        <translation>Ein zweites Chamberlain auf diesem Computer oder eine andere Verbindung dieser Station ist mit denselben Geräten verbunden. Schließen Sie dieses, dann verbindet sich Chamberlain.</translation>
    </message>
</context>
<context>
    <name>Simulation</name>
    <message>
        <source>%1: the simulators found no port to serve on: %2</source>
        <translation>%1: Die Simulatoren haben keinen freien Port gefunden: %2</translation>
    </message>
    <message>
        <source>The adapter is unplugged</source>
        <translation>Der Adapter ist abgezogen</translation>
    </message>
    <message>
        <source>The simulated port cannot be restored: %1</source>
        <translation>Der simulierte Port lässt sich nicht wiederherstellen: %1</translation>
    </message>
    <message>
        <source>Some replies come after their time-out</source>
        <translation>Manche Antworten kommen nach dem Timeout</translation>
    </message>
    <message>
        <source>Some replies are lost</source>
        <translation>Manche Antworten gehen verloren</translation>
    </message>
    <message>
        <source>The adapter counts many errors</source>
        <translation>Der Adapter zählt viele Fehler</translation>
    </message>
    <message>
        <source>The adapter is bus-off and sends nothing</source>
        <translation>Der Adapter ist Bus-off und sendet nichts</translation>
    </message>
    <message>
        <source>The adapter acknowledges nothing</source>
        <translation>Der Adapter bestätigt nichts</translation>
    </message>
    <message>
        <source>The adapter appends time stamps</source>
        <translation>Der Adapter hängt Zeitstempel an</translation>
    </message>
    <message>
        <source>Restarts once</source>
        <translation>Startet einmal neu</translation>
    </message>
    <message>
        <source>Its polled connection times out once</source>
        <translation>Die Poll-Verbindung hat einmal ein Timeout</translation>
    </message>
    <message>
        <source>Another master owns and polls it</source>
        <translation>Ein anderer Master belegt und pollt es</translation>
    </message>
    <message>
        <source>Another node has the master&apos;s MAC ID</source>
        <translation>Ein anderer Teilnehmer hat die MAC-ID des Masters</translation>
    </message>
    <message>
        <source>The gateway is off the network</source>
        <translation>Das Gateway ist nicht im Netzwerk</translation>
    </message>
    <message>
        <source>The gateway does not reach it</source>
        <translation>Das Gateway erreicht es nicht</translation>
    </message>
    <message>
        <source>Its bus interface restarts, once</source>
        <translation>Die Busanschaltung startet einmal neu</translation>
    </message>
    <message>
        <source>It has another ident number</source>
        <translation>Es hat eine andere Identnummer</translation>
    </message>
    <message>
        <source>It rejects the master&apos;s parameters</source>
        <translation>Es lehnt die Parametrierung des Masters ab</translation>
    </message>
    <message>
        <source>It rejects the configuration</source>
        <translation>Es lehnt die Konfiguration ab</translation>
    </message>
    <message>
        <source>It has no valid data</source>
        <translation>Es hat keine gültigen Daten</translation>
    </message>
    <message>
        <source>It reports an extended diagnosis</source>
        <translation>Es meldet eine erweiterte Diagnose</translation>
    </message>
    <message>
        <source>Another master has locked it</source>
        <translation>Ein anderer Master hat es gesperrt</translation>
    </message>
    <message>
        <source>Another master is on the line</source>
        <translation>Ein anderer Master ist am Bus</translation>
    </message>
    <message>
        <source>Another program has the port</source>
        <translation>Ein anderes Programm belegt den Port</translation>
    </message>
    <message>
        <source>The adapter echoes what is sent</source>
        <translation>Der Adapter liefert ein Echo des Gesendeten</translation>
    </message>
    <message>
        <source>Noise between frames</source>
        <translation>Störzeichen zwischen Telegrammen</translation>
    </message>
    <message>
        <source>Bytes arrive in batches 16 ms apart</source>
        <translation>Bytes kommen schubweise alle 16 ms</translation>
    </message>
    <message>
        <source>Some replies have a wrong bit</source>
        <translation>Manche Antworten haben ein falsches Bit</translation>
    </message>
    <message>
        <source>Some replies are cut short</source>
        <translation>Manche Antworten sind abgeschnitten</translation>
    </message>
    <message>
        <source>Requests get through, replies do not</source>
        <translation>Anfragen kommen durch, Antworten nicht</translation>
    </message>
    <message>
        <source>Does not answer</source>
        <translation>Antwortet nicht</translation>
    </message>
    <message>
        <source>The devices run at another bit rate</source>
        <translation>Die Geräte laufen mit anderer Bitrate</translation>
    </message>
    <message>
        <source>The user is not permitted to use the port</source>
        <translation>Dem Benutzer fehlt die Berechtigung für den Port</translation>
    </message>
    <message>
        <source>The cable is off an adapter that echoes</source>
        <translation>An einem Adapter mit Echo fehlt das Kabel</translation>
    </message>
    <message>
        <source>Replies arrive as garbage, as at a wrong speed or parity</source>
        <translation>Antworten kommen als Datenmüll an, wie bei falscher Baudrate oder Parität</translation>
    </message>
    <message>
        <source>The adapter works only while DTR and RTS are set</source>
        <translation>Der Adapter arbeitet nur, solange DTR und RTS gesetzt sind</translation>
    </message>
    <message>
        <source>The bus cable is off, and the adapter keeps trying to send</source>
        <translation>Das Buskabel ist ab, und der Adapter versucht weiter zu senden</translation>
    </message>
    <message>
        <source>The adapter cannot listen silently, answers nothing, and repeats a command at an empty line</source>
        <translation>Der Adapter kann nicht stumm mithören, antwortet nie und wiederholt bei einer Leerzeile den letzten Befehl</translation>
    </message>
    <message>
        <source>A PLC runs it</source>
        <translation>Eine SPS betreibt es</translation>
    </message>
    <message>
        <source>The gateway keeps its outputs when the client falls silent</source>
        <translation>Das Gateway hält seine Ausgänge, wenn der Client verstummt</translation>
    </message>
</context>
<context>
    <name>SnapshotFile</name>
    <message>
        <source>This snapshot has format %1, and this version reads up to format %2.</source>
        <translation>Diese Sicherung hat Format %1, und diese Version liest bis Format %2.</translation>
    </message>
    <message>
        <source>Open it with a newer Chamberlain.</source>
        <translation>Öffnen Sie sie mit einem neueren Chamberlain.</translation>
    </message>
    <message>
        <source>This is not a snapshot.</source>
        <translation>Dies ist keine Sicherung.</translation>
    </message>
    <message>
        <source>A snapshot or recipe starts with the line: snapshot_format = %1</source>
        <translation>Eine Sicherung oder ein Rezept beginnt mit der Zeile: snapshot_format = %1</translation>
    </message>
    <message>
        <source>It names no device.</source>
        <translation>Sie nennt kein Gerät.</translation>
    </message>
    <message>
        <source>Add [devices.NAME] with its model and settings.</source>
        <translation>Ergänzen Sie [devices.NAME] mit Modell und Einstellungen.</translation>
    </message>
    <message>
        <source>Unknown key &quot;%1&quot;.</source>
        <translation>Unbekannter Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>%1 must be a number, true, false, or text in quotes.</source>
        <translation>%1 muss eine Zahl, true, false oder Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>%1 must be a table, with a heading in single brackets.</source>
        <translation>%1 muss eine Tabelle sein, mit einer Überschrift in einfachen eckigen Klammern.</translation>
    </message>
    <message>
        <source>There is no such format.</source>
        <translation>Dieses Format gibt es nicht.</translation>
    </message>
    <message>
        <source>Write: snapshot_format = %1</source>
        <translation>Schreiben Sie: snapshot_format = %1</translation>
    </message>
    <message>
        <source>Settings belong under [devices.NAME.settings].</source>
        <translation>Einstellungen gehören unter [devices.NAME.settings].</translation>
    </message>
    <message>
        <source>This is not a time.</source>
        <translation>Dies ist keine Zeitangabe.</translation>
    </message>
    <message>
        <source>Write it in quotes as &quot;2026-03-01T14:30:00&quot;, or leave it out.</source>
        <translation>Schreiben Sie sie in Anführungszeichen wie &quot;2026-03-01T14:30:00&quot;, oder lassen Sie sie weg.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>Remove one of the two.</source>
        <translation>Entfernen Sie eine der beiden Angaben.</translation>
    </message>
    <message>
        <source>A snapshot holds at most %1 devices.</source>
        <translation>Eine Sicherung enthält höchstens %1 Geräte.</translation>
    </message>
    <message>
        <source>%1 has no model.</source>
        <translation>%1 hat kein Modell.</translation>
    </message>
    <message>
        <source>Under [devices.%1], give the model as the station file does.</source>
        <translation>Geben Sie unter [devices.%1] das Modell an wie in der Stationsdatei.</translation>
    </message>
    <message>
        <source>Unknown model &quot;%1&quot;.</source>
        <translation>Unbekanntes Modell „%1“.</translation>
    </message>
    <message>
        <source>Settings belong under [devices.%1.settings].</source>
        <translation>Einstellungen gehören unter [devices.%1.settings].</translation>
    </message>
    <message>
        <source>A snapshot holds at most %1 values.</source>
        <translation>Eine Sicherung enthält höchstens %1 Werte.</translation>
    </message>
    <message>
        <source>%1 has no setting &quot;%2&quot;.</source>
        <translation>%1 hat keine Einstellung „%2“.</translation>
    </message>
    <message>
        <source>A snapshot of the device lists them all.</source>
        <translation>Eine Sicherung des Geräts führt alle auf.</translation>
    </message>
    <message>
        <source>%1 is not a setting that a snapshot holds.</source>
        <translation>%1 ist keine Einstellung, die eine Sicherung enthält.</translation>
    </message>
    <message>
        <source>It can only be read.</source>
        <translation>Der Wert ist nur lesbar.</translation>
    </message>
    <message>
        <source>Set it in the window, or in a sequence.</source>
        <translation>Stellen Sie den Wert im Fenster oder in einem Ablauf ein.</translation>
    </message>
    <message>
        <source>No setting could be read, so %1 was not written.</source>
        <translation>Keine Einstellung war lesbar, daher wurde %1 nicht geschrieben.</translation>
    </message>
    <message>
        <source>%1 would be too large to be read again. Take snapshots of fewer devices.</source>
        <translation>%1 wäre zu groß, um wieder gelesen zu werden. Erstellen Sie Sicherungen von weniger Geräten.</translation>
    </message>
</context>
<context>
    <name>Snapshots</name>
    <message>
        <source>Factory values</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Settings without a factory value, which were not compared: %1.</source>
        <translation>Einstellungen ohne Werkswert, die nicht verglichen wurden: %1.</translation>
    </message>
</context>
<context>
    <name>StationEditor</name>
    <message>
        <source>Choose the link&apos;s kind and port first.</source>
        <translation>Wählen Sie zuerst Art und Port der Verbindung.</translation>
    </message>
    <message>
        <source>A scan may send, and this link is set to listen only.</source>
        <translation>Eine Suche sendet unter Umständen, und diese Verbindung soll nur mithören.</translation>
    </message>
    <message>
        <source>No backup could be made, so nothing was saved: %1.</source>
        <translation>Es ließ sich keine Sicherungskopie anlegen, daher wurde nichts gespeichert: %1.</translation>
    </message>
    <message>
        <source>Save the station under another name.</source>
        <translation>Speichern Sie die Station unter einem anderen Namen.</translation>
    </message>
    <message>
        <source>Only an ordinary file can be edited.</source>
        <translation>Nur eine gewöhnliche Datei lässt sich bearbeiten.</translation>
    </message>
    <message>
        <source>The station is larger than the limit of 1 MiB, and could not be opened again.</source>
        <translation>Die Station ist größer als die Grenze von 1 MiB und ließe sich nicht wieder öffnen.</translation>
    </message>
    <message>
        <source>The file has been changed since it was opened here.</source>
        <translation>Die Datei wurde geändert, seit sie hier geöffnet wurde.</translation>
    </message>
    <message>
        <source>Its name on screen.</source>
        <translation>Der Name auf dem Bildschirm.</translation>
    </message>
    <message>
        <source>As set on the device, from %1 to %2.</source>
        <translation>Wie am Gerät eingestellt, von %1 bis %2.</translation>
    </message>
    <message>
        <source>The period of its fast values, if not the model&apos;s own.</source>
        <translation>Die Periode der schnellen Werte, falls nicht die des Modells.</translation>
    </message>
    <message>
        <source>Forbids control and every write.</source>
        <translation>Verbietet das Steuern und jedes Schreiben.</translation>
    </message>
    <message>
        <source>On screen and in the history. Without one, the file&apos;s name.</source>
        <translation>Auf dem Bildschirm und in der Historie. Ohne Angabe der Name der Datei.</translation>
    </message>
    <message>
        <source>Starts the names of its signals, so a new name starts new curves in the history.</source>
        <translation>Steht vorn in den Signalnamen; ein neuer Name beginnt also neue Kurven in der Historie.</translation>
    </message>
    <message>
        <source>Empty the field to remove this key.</source>
        <translation>Leeren Sie das Feld, um diesen Schlüssel zu entfernen.</translation>
    </message>
    <message>
        <source>This link has no device yet. Scan for one, or add one.</source>
        <translation>Diese Verbindung hat noch kein Gerät. Suchen Sie eines, oder fügen Sie eines hinzu.</translation>
    </message>
    <message>
        <source>Choose a port, or type its name.</source>
        <translation>Wählen Sie einen Port, oder tippen Sie seinen Namen ein.</translation>
    </message>
    <message>
        <source>The station has no device yet. Scan a link for one, or add one.</source>
        <translation>Die Station hat noch kein Gerät. Suchen Sie an einer Verbindung eines, oder fügen Sie eines hinzu.</translation>
    </message>
    <message>
        <source>There is no key %1 here.</source>
        <translation>Hier gibt es keinen Schlüssel %1.</translation>
    </message>
    <message>
        <source>The file cannot take this here. Shorten it, or change it in the file&apos;s text.</source>
        <translation>Die Datei kann dies hier nicht aufnehmen. Kürzen Sie es, oder ändern Sie es im Dateitext.</translation>
    </message>
    <message>
        <source>A name has 1 to 64 letters, digits, _ and -.</source>
        <translation>Ein Name hat 1 bis 64 Buchstaben, Ziffern, _ und -.</translation>
    </message>
    <message>
        <source>The name %1 is taken.</source>
        <translation>Der Name %1 ist vergeben.</translation>
    </message>
</context>
<context>
    <name>StationFile</name>
    <message>
        <source>max_size cannot be &quot;%1&quot;.</source>
        <translation>max_size darf nicht „%1“ sein.</translation>
    </message>
    <message>
        <source>Write a size from &quot;1MB&quot; to &quot;100TB&quot;, such as &quot;2GB&quot;.</source>
        <translation>Schreiben Sie eine Größe von &quot;1MB&quot; bis &quot;100TB&quot;, etwa &quot;2GB&quot;.</translation>
    </message>
    <message>
        <source>The station has no devices.</source>
        <translation>Die Station hat keine Geräte.</translation>
    </message>
    <message>
        <source>Add a [links.NAME] table with kind and port, and a [devices.NAME] table with model and link.</source>
        <translation>Ergänzen Sie eine Tabelle [links.NAME] mit kind und port und eine Tabelle [devices.NAME] mit model und link.</translation>
    </message>
    <message>
        <source>The file has format %1, and this version of Chamberlain reads format %2.</source>
        <translation>Die Datei hat Format %1, und diese Version von Chamberlain liest Format %2.</translation>
    </message>
    <message>
        <source>Use a newer version.</source>
        <translation>Nutzen Sie eine neuere Version.</translation>
    </message>
    <message>
        <source>There is no format %1.</source>
        <translation>Ein Format %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>Remove the line.</source>
        <translation>Entfernen Sie die Zeile.</translation>
    </message>
</context>
<context>
    <name>StepParser</name>
    <message>
        <source>&quot;%1&quot; is too much: this step takes one name. Start comments with #.</source>
        <translation>„%1“ ist zu viel: Dieser Schritt nimmt nur einen Namen. Kommentare beginnen mit #.</translation>
    </message>
    <message>
        <source>The value is missing. Write: set %1 VALUE</source>
        <translation>Der Wert fehlt. Schreiben Sie: set %1 WERT</translation>
    </message>
    <message>
        <source>The time limit is missing. Write: wait until SIGNAL &gt; VALUE within 10s</source>
        <translation>Die Frist fehlt. Schreiben Sie: wait until SIGNAL &gt; WERT within 10s</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a time nor &quot;until&quot;. Write: wait 20s, or: wait until SIGNAL &gt; VALUE within 10s</source>
        <translation>„%1“ ist weder eine Zeit noch „until“. Schreiben Sie: wait 20s, oder: wait until SIGNAL &gt; WERT within 10s</translation>
    </message>
    <message>
        <source>Unknown step &quot;%1&quot;.</source>
        <translation>Unbekannter Schritt „%1“.</translation>
    </message>
    <message>
        <source>The step is incomplete. Write: %1 %2</source>
        <translation>Der Schritt ist unvollständig. Schreiben Sie: %1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write %2 or %3.</source>
        <translation>„%1“ ist zweideutig. Schreiben Sie %2 oder %3.</translation>
    </message>
    <message>
        <source>%1 is not a number, so it cannot be ramped.</source>
        <translation>%1 ist keine Zahl und lässt sich daher nicht als Rampe fahren.</translation>
    </message>
    <message>
        <source>The ramp is incomplete. Write: ramp %1 to VALUE over 10s</source>
        <translation>Die Rampe ist unvollständig. Schreiben Sie: ramp %1 to WERT over 10s</translation>
    </message>
    <message>
        <source>A ramp takes time. To change a value at once, use set.</source>
        <translation>Eine Rampe braucht Zeit. Um einen Wert sofort zu ändern, nutzen Sie set.</translation>
    </message>
    <message>
        <source>The text is missing.</source>
        <translation>Der Text fehlt.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from 1 to %2. Write: repeat 3 times</source>
        <translation>„%1“ ist keine ganze Zahl von 1 bis %2. Schreiben Sie: repeat 3 times</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too much: &quot;end&quot; stands alone. Start comments with #.</source>
        <translation>„%1“ ist zu viel: &quot;end&quot; steht allein. Beginnen Sie Kommentare mit #.</translation>
    </message>
</context>
<context>
    <name>Suggestion</name>
    <message>
        <source>Did you mean &quot;%1&quot;?</source>
        <translation>Meinten Sie „%1“?</translation>
    </message>
    <message>
        <source>Choose from: %1.</source>
        <translation>Zur Wahl stehen: %1.</translation>
    </message>
</context>
<context>
    <name>TableReader</name>
    <message>
        <source>[%1] has no %2.</source>
        <translation>In [%1] fehlt %2.</translation>
    </message>
    <message>
        <source>The file defines none; add one.</source>
        <translation>Die Datei definiert keine; ergänzen Sie eine.</translation>
    </message>
    <message>
        <source>Write %1 = &quot;...&quot; with one of: %2.</source>
        <translation>Schreiben Sie %1 = &quot;...&quot; mit einem dieser Werte: %2.</translation>
    </message>
    <message>
        <source>Unknown %1 &quot;%2&quot;.</source>
        <translation>Unbekannter Wert „%2“ für %1.</translation>
    </message>
    <message>
        <source>%1 must be a table.</source>
        <translation>%1 muss eine Tabelle sein.</translation>
    </message>
    <message>
        <source>Start it with a heading in single square brackets, and put its keys below that.</source>
        <translation>Beginnen Sie sie mit einer Überschrift in einfachen eckigen Klammern und setzen Sie die Schlüssel darunter.</translation>
    </message>
    <message>
        <source>There are more %1 than the limit of %2.</source>
        <translation>Unter %1 stehen mehr als die zulässigen %2 Einträge.</translation>
    </message>
    <message>
        <source>Split the station in two.</source>
        <translation>Teilen Sie die Station auf.</translation>
    </message>
    <message>
        <source>%1 is not a table.</source>
        <translation>%1 ist keine Tabelle.</translation>
    </message>
    <message>
        <source>Give each of the %1 a heading of its own: [%1.NAME].</source>
        <translation>Geben Sie jedem Eintrag unter %1 eine eigene Überschrift: [%1.NAME].</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a name.</source>
        <translation>„%1“ ist als Name nicht zulässig.</translation>
    </message>
    <message>
        <source>Use up to 64 letters, digits, _ and -.</source>
        <translation>Verwenden Sie bis zu 64 Buchstaben, Ziffern, _ und -.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is already used in line %2.</source>
        <translation>Der Name „%1“ ist schon in Zeile %2 vergeben.</translation>
    </message>
    <message>
        <source>Names must differ in more than letter case.</source>
        <translation>Namen müssen sich in mehr als der Groß- und Kleinschreibung unterscheiden.</translation>
    </message>
    <message>
        <source>Unknown key &quot;%1&quot;.</source>
        <translation>Unbekannter Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>Unknown key &quot;%1&quot; in [%2].</source>
        <translation>Unbekannter Schlüssel „%1“ in [%2].</translation>
    </message>
    <message>
        <source>Remove it.</source>
        <translation>Entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>%1 is already given in line %2.</source>
        <translation>%1 steht schon in Zeile %2.</translation>
    </message>
    <message>
        <source>Remove one of the two, or spell both alike.</source>
        <translation>Entfernen Sie eines von beiden, oder schreiben Sie beide gleich.</translation>
    </message>
    <message>
        <source>%1 must be a single value.</source>
        <translation>%1 muss ein einzelner Wert sein.</translation>
    </message>
    <message>
        <source>Write a number, true or false, or text in quotes.</source>
        <translation>Schreiben Sie eine Zahl, true oder false, oder Text in Anführungszeichen.</translation>
    </message>
</context>
<context>
    <name>TextFile</name>
    <message>
        <source>This is a folder.</source>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>Name a file in it.</source>
        <translation>Geben Sie eine Datei darin an.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>Check the path.</source>
        <translation>Prüfen Sie den Pfad.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s name is empty.</source>
        <translation>Der Dateiname ist leer.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1.</source>
        <translation>Die Datei ist größer als die zulässigen %1.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
        <source>Save it as plain text in UTF-8.</source>
        <translation>Speichern Sie sie als reinen Text in UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Das ist keine Textdatei.</translation>
    </message>
    <message>
        <source>This line is not valid %1.</source>
        <translation>Diese Zeile ist kein gültiges %1.</translation>
    </message>
    <message>
        <source>This line is not UTF-8; it and any like it were read as Windows-1252.</source>
        <translation>Diese Zeile ist kein UTF-8; sie und alle ähnlichen wurden als Windows-1252 gelesen.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1.</translation>
    </message>
</context>
<context>
    <name>TextStream</name>
    <message>
        <source>The file&apos;s name is empty.</source>
        <translation>Der Dateiname ist leer.</translation>
    </message>
    <message>
        <source>A pipe needs a temporary copy, which failed: %1.</source>
        <translation>Eine Pipe braucht eine temporäre Kopie, und die ist fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>The file became shorter while it was read.</source>
        <translation>Die Datei wurde beim Lesen kürzer.</translation>
    </message>
    <message>
        <source>The file has more lines than the limit of %1.</source>
        <translation>Die Datei hat mehr Zeilen als die Grenze von %1.</translation>
    </message>
    <message>
        <source>The line is longer than the limit of %1 characters.</source>
        <translation>Die Zeile ist länger als die zulässigen %1 Zeichen.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
</context>
<context>
    <name>ThyroP</name>
    <message>
        <source>No parameter write after Save</source>
        <translation>Schreibpause nach dem Speichern</translation>
    </message>
    <message>
        <source>Local operation</source>
        <translation>Vor-Ort-Betrieb</translation>
    </message>
    <message>
        <source>While this program has control, the bus&apos;s set point follows the local one, so that the return to remote causes no jump.</source>
        <translation>Solange dieses Programm steuert, folgt der Bus-Sollwert dem örtlichen, damit die Rückkehr zum Fernbetrieb stoßfrei ist.</translation>
    </message>
    <message>
        <source>This controller&apos;s set points can be read. Take control first, and then change them.</source>
        <translation>Die Sollwerte dieses Stellers sind lesbar. Übernehmen Sie zuerst die Steuerung und ändern Sie sie dann.</translation>
    </message>
    <message>
        <source>Control was released.</source>
        <translation>Die Steuerung wurde abgegeben.</translation>
    </message>
    <message>
        <source>The set point stays at %1 %.</source>
        <translation>Der Sollwert bleibt bei %1 %.</translation>
    </message>
    <message>
        <source>The old set point could not be withdrawn. %1</source>
        <translation>Der alte Sollwert ließ sich nicht zurücknehmen. %1</translation>
    </message>
    <message>
        <source>The heater may still follow it. Take control and set it, or switch off.</source>
        <translation>Die Heizung folgt ihm vielleicht noch. Übernehmen Sie die Steuerung und stellen Sie ihn ein, oder schalten Sie aus.</translation>
    </message>
    <message>
        <source>The Modbus card cannot reach the controller (SSC fault).</source>
        <translation>Die Modbus-Karte erreicht den Steller nicht (SSC-Fehler).</translation>
    </message>
    <message>
        <source>The controller is in local operation. Switch it back to remote first.</source>
        <translation>Der Steller ist im Vor-Ort-Betrieb. Schalten Sie ihn zuerst auf Fernbetrieb zurück.</translation>
    </message>
    <message>
        <source>%1 is above %2, which is %3.</source>
        <translation>%1 liegt über %2 (%3).</translation>
    </message>
    <message>
        <source>It must be 0, or at least %1.</source>
        <translation>Der Wert muss 0 oder mindestens %1 sein.</translation>
    </message>
    <message>
        <source>The regulation is &quot;%1&quot;, so the controller takes no set point in %2. Give it in per cent.</source>
        <translation>Die Regelung ist „%1“; der Steller nimmt daher keinen Sollwert in %2 an. Geben Sie ihn in Prozent an.</translation>
    </message>
    <message>
        <source>The controller holds %1.</source>
        <translation>Im Steller steht %1.</translation>
    </message>
    <message>
        <source>It was rounded to %1.</source>
        <translation>Auf %1 gerundet.</translation>
    </message>
    <message>
        <source>A switch-off overruled it.</source>
        <translation>Ein Ausschaltbefehl hatte Vorrang.</translation>
    </message>
    <message>
        <source>The status shows no regulator suppressor.</source>
        <translation>Der Status zeigt keine Reglersperre.</translation>
    </message>
    <message>
        <source>The regulator suppressor stays on; the controller&apos;s own input may hold it.</source>
        <translation>Die Reglersperre bleibt gesetzt; vielleicht hält sie der Eingang am Steller.</translation>
    </message>
    <message>
        <source>The output has tripped. Acknowledge that first.</source>
        <translation>Der Ausgang hat ausgelöst. Quittieren Sie das zuerst.</translation>
    </message>
    <message>
        <source>The output has tripped, and would start again. Take control first: it is then kept off until it is switched on.</source>
        <translation>Der Ausgang hat ausgelöst und würde wieder anlaufen. Übernehmen Sie zuerst die Steuerung: Dann bleibt er aus, bis er eingeschaltet wird.</translation>
    </message>
    <message>
        <source>A Thyro-P cannot run at this link&apos;s baud rate. Use 4800, 9600, 19200, 38400, 57600, 115200 or 230400.</source>
        <translation>Ein Thyro-P unterstützt die Baudrate dieser Verbindung nicht. Verwenden Sie 4800, 9600, 19200, 38400, 57600, 115200 oder 230400.</translation>
    </message>
    <message>
        <source>Operating mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>TAKT switches whole waves, VAR cuts each wave, SSSD switches whole waves with soft start and end.</source>
        <translation>TAKT schaltet Vollschwingungen, VAR arbeitet mit Phasenanschnitt, SSSD schaltet Vollschwingungen mit Softstart und Softdown.</translation>
    </message>
    <message>
        <source>Molybdenum silicide rods</source>
        <translation>Molybdändisilizid-Stäbe</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Service mode</source>
        <translation>Servicemodus</translation>
    </message>
    <message>
        <source>Automatic synchronisation</source>
        <translation>Automatische Synchronisation</translation>
    </message>
    <message>
        <source>ASM total current</source>
        <translation>ASM-Summenstrom</translation>
    </message>
    <message>
        <source>Re-ignitions</source>
        <translation>Nachzündungen</translation>
    </message>
    <message>
        <source>Channel separation</source>
        <translation>Kanaltrennung</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Controlled phases</source>
        <translation>Gesteuerte Phasen</translation>
    </message>
    <message>
        <source>Directly earthed conductor</source>
        <translation>Direkt geerdeter Leiter</translation>
    </message>
    <message>
        <source>Phase shift</source>
        <translation>Phasenschwenk</translation>
    </message>
    <message>
        <source>Phase shift polarity</source>
        <translation>Polarität Phasenschwenk</translation>
    </message>
    <message>
        <source>Plus</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Minus</source>
        <translation>Minus</translation>
    </message>
    <message>
        <source>Phase shift L%1</source>
        <translation>Phasenschwenk L%1</translation>
    </message>
    <message>
        <source>Number of sync voltages</source>
        <translation>Anzahl Sync-Spannungen</translation>
    </message>
    <message>
        <source>Rotating field</source>
        <translation>Drehfeld</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Start and end</source>
        <translation>Anfang und Ende</translation>
    </message>
    <message>
        <source>Phase angle of the first half-wave</source>
        <translation>Anschnitt der ersten Halbwelle</translation>
    </message>
    <message>
        <source>Soft-start time</source>
        <translation>Softstartzeit</translation>
    </message>
    <message>
        <source>Soft-down time</source>
        <translation>Softdownzeit</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Takt</translation>
    </message>
    <message>
        <source>Maximum cycle period</source>
        <translation>Max. Taktperiodendauer</translation>
    </message>
    <message>
        <source>Cycle period</source>
        <translation>Taktperiodendauer</translation>
    </message>
    <message>
        <source>Maximum cycle on-time</source>
        <translation>Max. Takteinschaltzeit</translation>
    </message>
    <message>
        <source>Minimum cycle on-time</source>
        <translation>Min. Takteinschaltzeit</translation>
    </message>
    <message>
        <source>Minimum pause</source>
        <translation>Mindestpause</translation>
    </message>
    <message>
        <source>Synchronous cycle</source>
        <translation>Synchrotakt</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>Intern</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Extern</translation>
    </message>
    <message>
        <source>Synchronous cycle address</source>
        <translation>Synchrotakt-Adresse</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>Regulator</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Regulation</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>U r.m.s.</source>
        <translation>U eff.</translation>
    </message>
    <message>
        <source>I r.m.s.</source>
        <translation>I eff.</translation>
    </message>
    <message>
        <source>Real power</source>
        <translation>Wirkleistung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>The quantity that the set points refer to.</source>
        <translation>Die Größe, auf die sich die Sollwerte beziehen.</translation>
    </message>
    <message>
        <source>Standard regulator</source>
        <translation>Standardregler</translation>
    </message>
    <message>
        <source>I part</source>
        <translation>I-Anteil</translation>
    </message>
    <message>
        <source>0 switches it off.</source>
        <translation>0 schaltet ihn aus.</translation>
    </message>
    <message>
        <source>P part</source>
        <translation>P-Anteil</translation>
    </message>
    <message>
        <source>Counter P part</source>
        <translation>Zähler P-Anteil</translation>
    </message>
    <message>
        <source>D part</source>
        <translation>D-Anteil</translation>
    </message>
    <message>
        <source>Rate of angular displacement 1</source>
        <translation>Winkeländerungsrate 1</translation>
    </message>
    <message>
        <source>Rate of angular displacement 2</source>
        <translation>Winkeländerungsrate 2</translation>
    </message>
    <message>
        <source>Default I part</source>
        <translation>Standard-I-Anteil</translation>
    </message>
    <message>
        <source>Default P part</source>
        <translation>Standard-P-Anteil</translation>
    </message>
    <message>
        <source>Default counter P part</source>
        <translation>Standard-Zähler P-Anteil</translation>
    </message>
    <message>
        <source>Default D part</source>
        <translation>Standard-D-Anteil</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Minimum voltage</source>
        <translation>Min. Spannung</translation>
    </message>
    <message>
        <source>Maximum voltage</source>
        <translation>Max. Spannung</translation>
    </message>
    <message>
        <source>Minimum current</source>
        <translation>Min. Strom</translation>
    </message>
    <message>
        <source>Maximum current</source>
        <translation>Max. Strom</translation>
    </message>
    <message>
        <source>Minimum power</source>
        <translation>Min. Leistung</translation>
    </message>
    <message>
        <source>Maximum power</source>
        <translation>Max. Leistung</translation>
    </message>
    <message>
        <source>Pulse positions</source>
        <translation>Impulslagen</translation>
    </message>
    <message>
        <source>Front pulse limit</source>
        <translation>Vordere Impulsendlage</translation>
    </message>
    <message>
        <source>Back pulse limit</source>
        <translation>Hintere Impulsendlage</translation>
    </message>
    <message>
        <source>Control characteristic</source>
        <translation>Steuerkennlinie</translation>
    </message>
    <message>
        <source>Set point sources</source>
        <translation>Sollwertquellen</translation>
    </message>
    <message>
        <source>Use terminal 10</source>
        <translation>Klemme 10 nutzen</translation>
    </message>
    <message>
        <source>Use terminal 11</source>
        <translation>Klemme 11 nutzen</translation>
    </message>
    <message>
        <source>Use the bus</source>
        <translation>Bus nutzen</translation>
    </message>
    <message>
        <source>Use the motor potentiometer</source>
        <translation>Motorpoti nutzen</translation>
    </message>
    <message>
        <source>Set point linking</source>
        <translation>Sollwertverknüpfung</translation>
    </message>
    <message>
        <source>Factor of the peak current limit</source>
        <translation>Faktor der Spitzenstrombegrenzung</translation>
    </message>
    <message>
        <source>Set point jump correction</source>
        <translation>Sollwertsprungkorrektur</translation>
    </message>
    <message>
        <source>Control start, bus</source>
        <translation>Steueranfang, Bus</translation>
    </message>
    <message>
        <source>Control end, bus</source>
        <translation>Steuerende, Bus</translation>
    </message>
    <message>
        <source>Control start, motor</source>
        <translation>Steueranfang, Motorpoti</translation>
    </message>
    <message>
        <source>Control end, motor</source>
        <translation>Steuerende, Motorpoti</translation>
    </message>
    <message>
        <source>As a share of the input&apos;s range.</source>
        <translation>Als Anteil am Eingangsbereich.</translation>
    </message>
    <message>
        <source>%1 as voltage</source>
        <translation>%1 als Spannung</translation>
    </message>
    <message>
        <source>%1 as current</source>
        <translation>%1 als Strom</translation>
    </message>
    <message>
        <source>Terminal %1</source>
        <translation>Klemme %1</translation>
    </message>
    <message>
        <source>Input range, terminal %1</source>
        <translation>Eingangsbereich, Klemme %1</translation>
    </message>
    <message>
        <source>Control start %1</source>
        <translation>Steueranfang %1</translation>
    </message>
    <message>
        <source>Control end %1</source>
        <translation>Steuerende %1</translation>
    </message>
    <message>
        <source>Curve %1</source>
        <translation>Kennlinie %1</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Fühler</translation>
    </message>
    <message>
        <source>Temperature sensor</source>
        <translation>Temperaturfühler</translation>
    </message>
    <message>
        <source>Sensor characteristic</source>
        <translation>Fühlerkennlinie</translation>
    </message>
    <message>
        <source>Level of a wire breakage</source>
        <translation>Pegel für Drahtbruch</translation>
    </message>
    <message>
        <source>Level of a short circuit</source>
        <translation>Pegel für Kurzschluss</translation>
    </message>
    <message>
        <source>Temperature error duration</source>
        <translation>Temperaturfehlerdauer</translation>
    </message>
    <message>
        <source>Analog outputs</source>
        <translation>Analogausgänge</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Signal of output %1</source>
        <translation>Signal von Ausgang %1</translation>
    </message>
    <message>
        <source>Offset %1</source>
        <translation>Offset %1</translation>
    </message>
    <message>
        <source>Meter full scale %1, voltage</source>
        <translation>Vollausschlag %1, Spannung</translation>
    </message>
    <message>
        <source>Meter full scale %1, current</source>
        <translation>Vollausschlag %1, Strom</translation>
    </message>
    <message>
        <source>Configuration bits %1</source>
        <translation>Konfigurationsbits %1</translation>
    </message>
    <message>
        <source>Scale end %1, voltage</source>
        <translation>Skalenende %1, Spannung</translation>
    </message>
    <message>
        <source>Scale end %1, current</source>
        <translation>Skalenende %1, Strom</translation>
    </message>
    <message>
        <source>Scale end %1, power</source>
        <translation>Skalenende %1, Leistung</translation>
    </message>
    <message>
        <source>Scale end %1, alpha</source>
        <translation>Skalenende %1, Alpha</translation>
    </message>
    <message>
        <source>All outputs</source>
        <translation>Alle Ausgänge</translation>
    </message>
    <message>
        <source>Averaging</source>
        <translation>Mittelung</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Current and power</source>
        <translation>Strom und Leistung</translation>
    </message>
    <message>
        <source>Rated current</source>
        <translation>Typenstrom</translation>
    </message>
    <message>
        <source>Rated current in LSB</source>
        <translation>Typenstrom in LSB</translation>
    </message>
    <message>
        <source>Current converter ratio</source>
        <translation>Stromwandlerübersetzung</translation>
    </message>
    <message>
        <source>Load resistor, current</source>
        <translation>Bürdenwiderstand, Strom</translation>
    </message>
    <message>
        <source>Scaling factor, current</source>
        <translation>Normierungsfaktor, Strom</translation>
    </message>
    <message>
        <source>Current value threshold</source>
        <translation>Stromwertschwelle</translation>
    </message>
    <message>
        <source>Rated power</source>
        <translation>Typenleistung</translation>
    </message>
    <message>
        <source>Rated power in LSB</source>
        <translation>Typenleistung in LSB</translation>
    </message>
    <message>
        <source>Meter circuit</source>
        <translation>Messschaltung</translation>
    </message>
    <message>
        <source>Asymmetrical</source>
        <translation>Unsymmetrisch</translation>
    </message>
    <message>
        <source>Symmetrical</source>
        <translation>Symmetrisch</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Netzfrequenz</translation>
    </message>
    <message>
        <source>Minimum frequency</source>
        <translation>Min. Frequenz</translation>
    </message>
    <message>
        <source>Maximum frequency</source>
        <translation>Max. Frequenz</translation>
    </message>
    <message>
        <source>Frequency tolerance</source>
        <translation>Frequenztoleranz</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Connection voltage</source>
        <translation>Anschlussspannung</translation>
    </message>
    <message>
        <source>Rated voltage in LSB</source>
        <translation>Typenspannung in LSB</translation>
    </message>
    <message>
        <source>User&apos;s mains voltage</source>
        <translation>Netzspannung Anwender</translation>
    </message>
    <message>
        <source>Voltage converter ratio</source>
        <translation>Spannungswandlerübersetzung</translation>
    </message>
    <message>
        <source>Voltage range</source>
        <translation>Spannungsbereich</translation>
    </message>
    <message>
        <source>Load resistor, voltage</source>
        <translation>Bürdenwiderstand, Spannung</translation>
    </message>
    <message>
        <source>Load resistor, voltage range 1</source>
        <translation>Bürdenwiderstand, Spannungsbereich 1</translation>
    </message>
    <message>
        <source>Load resistor, voltage range 2</source>
        <translation>Bürdenwiderstand, Spannungsbereich 2</translation>
    </message>
    <message>
        <source>Scaling factor, 230 V</source>
        <translation>Normierungsfaktor, 230 V</translation>
    </message>
    <message>
        <source>Scaling factor, 400 V</source>
        <translation>Normierungsfaktor, 400 V</translation>
    </message>
    <message>
        <source>Scaling factor, 500 to 690 V</source>
        <translation>Normierungsfaktor, 500 bis 690 V</translation>
    </message>
    <message>
        <source>Voltage divider resistor</source>
        <translation>Spannungsteilerwiderstand</translation>
    </message>
    <message>
        <source>Potentiometers</source>
        <translation>Potentiometer</translation>
    </message>
    <message>
        <source>Regulator parameter Ti</source>
        <translation>Reglerparameter Ti</translation>
    </message>
    <message>
        <source>Regulator parameter Kp</source>
        <translation>Reglerparameter Kp</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>Überwachung</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Minimum mains voltage</source>
        <translation>Min. Netzspannung</translation>
    </message>
    <message>
        <source>Maximum mains voltage</source>
        <translation>Max. Netzspannung</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>Undercurrent monitoring</source>
        <translation>Unterstromüberwachung</translation>
    </message>
    <message>
        <source>Overcurrent monitoring</source>
        <translation>Überstromüberwachung</translation>
    </message>
    <message>
        <source>Load break</source>
        <translation>Lastbruch</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativ</translation>
    </message>
    <message>
        <source>Absolute</source>
        <translation>Absolut</translation>
    </message>
    <message>
        <source>Undercurrent, relative</source>
        <translation>Unterstrom, relativ</translation>
    </message>
    <message>
        <source>Overcurrent, relative</source>
        <translation>Überstrom, relativ</translation>
    </message>
    <message>
        <source>101 to 255 %, or 0 as from the factory.</source>
        <translation>101 bis 255 %, oder 0 wie ab Werk.</translation>
    </message>
    <message>
        <source>Undercurrent, absolute</source>
        <translation>Unterstrom, absolut</translation>
    </message>
    <message>
        <source>Overcurrent, absolute</source>
        <translation>Überstrom, absolut</translation>
    </message>
    <message>
        <source>Monitor L2</source>
        <translation>L2 überwachen</translation>
    </message>
    <message>
        <source>Monitor L3</source>
        <translation>L3 überwachen</translation>
    </message>
    <message>
        <source>LEDs and relays</source>
        <translation>LEDs und Relais</translation>
    </message>
    <message>
        <source>%1, principle</source>
        <translation>%1, Prinzip</translation>
    </message>
    <message>
        <source>Open circuit</source>
        <translation>Arbeitsstrom</translation>
    </message>
    <message>
        <source>Closed circuit</source>
        <translation>Ruhestrom</translation>
    </message>
    <message>
        <source>%1, mode</source>
        <translation>%1, Modus</translation>
    </message>
    <message>
        <source>%1, config 0</source>
        <translation>%1, Konfig. 0</translation>
    </message>
    <message>
        <source>%1, config 1</source>
        <translation>%1, Konfig. 1</translation>
    </message>
    <message>
        <source>Miscellaneous</source>
        <translation>Sonstiges</translation>
    </message>
    <message>
        <source>Reaction to messages</source>
        <translation>Reaktion auf Meldungen</translation>
    </message>
    <message>
        <source>Data logger bits</source>
        <translation>Datenlogger-Bits</translation>
    </message>
    <message>
        <source>Reset trigger bits</source>
        <translation>Bits für Reset-Auslösung</translation>
    </message>
    <message>
        <source>Pulse switch-off bits</source>
        <translation>Bits für Impulsabschaltung</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versionen</translation>
    </message>
    <message>
        <source>Controller version</source>
        <translation>Version des Stellers</translation>
    </message>
    <message>
        <source>Modbus card version</source>
        <translation>Version der Modbus-Karte</translation>
    </message>
    <message>
        <source>User parameters</source>
        <translation>Anwenderparameter</translation>
    </message>
    <message>
        <source>User parameter %1</source>
        <translation>Anwenderparameter %1</translation>
    </message>
    <message>
        <source>A request before the error set point applies</source>
        <translation>Eine Anfrage, bevor der Fehlersollwert gilt</translation>
    </message>
    <message>
        <source>Check the mains, and the limits on the Monitoring page.</source>
        <translation>Prüfen Sie das Netz und die Grenzen auf der Seite „Überwachung“.</translation>
    </message>
    <message>
        <source>The set point is not reached. Check the load and the Limits page.</source>
        <translation>Der Sollwert wird nicht erreicht. Prüfen Sie die Last und die Seite „Grenzen“.</translation>
    </message>
    <message>
        <source>SSC fault</source>
        <translation>SSC-Fehler</translation>
    </message>
    <message>
        <source>The Modbus card cannot reach the controller, so it has no values. Check that it is seated.</source>
        <translation>Die Modbus-Karte erreicht den Steller nicht und hat daher keine Werte. Prüfen Sie, ob sie richtig steckt.</translation>
    </message>
    <message>
        <source>Reserved bit 1</source>
        <translation>Reserviertes Bit 1</translation>
    </message>
    <message>
        <source>The manual gives this status bit no meaning.</source>
        <translation>Das Handbuch gibt diesem Statusbit keine Bedeutung.</translation>
    </message>
    <message>
        <source>Sensor breakage or short circuit</source>
        <translation>Fühlerbruch oder -kurzschluss</translation>
    </message>
    <message>
        <source>Check the temperature sensor and its cable.</source>
        <translation>Prüfen Sie den Temperaturfühler und sein Kabel.</translation>
    </message>
    <message>
        <source>Pulse switch-off</source>
        <translation>Impulsabschaltung</translation>
    </message>
    <message>
        <source>Power limit</source>
        <translation>Leistungsbegrenzung</translation>
    </message>
    <message>
        <source>Current limit</source>
        <translation>Strombegrenzung</translation>
    </message>
    <message>
        <source>Voltage limit</source>
        <translation>Spannungsbegrenzung</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Begrenzung</translation>
    </message>
    <message>
        <source>Overtemperature</source>
        <translation>Übertemperatur</translation>
    </message>
    <message>
        <source>Check the fan and the ventilation openings.</source>
        <translation>Prüfen Sie den Lüfter und die Lüftungsöffnungen.</translation>
    </message>
    <message>
        <source>Regulator suppressor</source>
        <translation>Reglersperre</translation>
    </message>
    <message>
        <source>The output is blocked, by a switch-off or by the controller&apos;s own input.</source>
        <translation>Der Ausgang ist gesperrt, durch Ausschalten oder durch den Eingang am Steller.</translation>
    </message>
    <message>
        <source>Undercurrent in the load</source>
        <translation>Unterstrom im Lastkreis</translation>
    </message>
    <message>
        <source>Look for a broken heating element or a blown fuse.</source>
        <translation>Suchen Sie nach einem gebrochenen Heizelement oder einer ausgelösten Sicherung.</translation>
    </message>
    <message>
        <source>Overcurrent in the load</source>
        <translation>Überstrom im Lastkreis</translation>
    </message>
    <message>
        <source>Look for a short circuit in the heater.</source>
        <translation>Suchen Sie nach einem Kurzschluss in der Heizung.</translation>
    </message>
    <message>
        <source>Mains undervoltage</source>
        <translation>Netzunterspannung</translation>
    </message>
    <message>
        <source>Mains overvoltage</source>
        <translation>Netzüberspannung</translation>
    </message>
    <message>
        <source>SYNC fault</source>
        <translation>SYNC-Fehler</translation>
    </message>
    <message>
        <source>Check that the mains are on, and their frequency.</source>
        <translation>Prüfen Sie, ob das Netz anliegt, und seine Frequenz.</translation>
    </message>
    <message>
        <source>MOSI peak current limit</source>
        <translation>MOSI-Spitzenstromgrenze</translation>
    </message>
    <message>
        <source>This is usual while molybdenum silicide rods are cold.</source>
        <translation>Das ist normal, solange Molybdändisilizid-Stäbe kalt sind.</translation>
    </message>
    <message>
        <source>Heater</source>
        <translation>Heizung</translation>
    </message>
    <message>
        <source>A set point that this program wrote returns to the controller&apos;s error set point. If that is not 0, the heater goes on heating.</source>
        <translation>Ein von diesem Programm geschriebener Sollwert fällt auf den Fehlersollwert des Stellers zurück. Ist der nicht 0, heizt die Heizung weiter.</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Lift the regulator suppressor? The heater will follow its set point.</source>
        <translation>Reglersperre aufheben? Die Heizung folgt dann ihrem Sollwert.</translation>
    </message>
    <message>
        <source>Lifts the regulator suppressor.</source>
        <translation>Hebt die Reglersperre auf.</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Clears messages whose cause has gone. An output that has tripped needs control, and stays off.</source>
        <translation>Löscht Meldungen, deren Ursache behoben ist. Ein ausgelöster Ausgang muss dazu gesteuert werden und bleibt aus.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Store all parameters in the controller? It will start with them from now on, and with the regulator suppressor as it is now.</source>
        <translation>Alle Parameter im Steller speichern? Er startet künftig mit ihnen und mit dem jetzigen Zustand der Reglersperre.</translation>
    </message>
    <message>
        <source>Stores the parameters and the regulator suppressor. Parameter writes then wait for 3 s.</source>
        <translation>Speichert die Parameter und die Reglersperre. Das Schreiben von Parametern wartet danach 3 s.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>Sets the set point to 0 and restarts the control section with its saved parameters.</source>
        <translation>Setzt den Sollwert auf 0 und startet das Steuerteil mit den gespeicherten Parametern neu.</translation>
    </message>
    <message>
        <source>Raise external error</source>
        <translation>Externen Fehler setzen</translation>
    </message>
    <message>
        <source>Raise the external error? Depending on the parameters, it switches relays or trips the output.</source>
        <translation>Externen Fehler setzen? Je nach Parametrierung schaltet er Relais oder schaltet den Ausgang ab.</translation>
    </message>
    <message>
        <source>Raises the external message, which LEDs and relays can follow. It cannot be read back.</source>
        <translation>Setzt die externe Meldung, der LEDs und Relais folgen können. Sie ist nicht rücklesbar.</translation>
    </message>
    <message>
        <source>Clear external error</source>
        <translation>Externen Fehler löschen</translation>
    </message>
    <message>
        <source>Withdraws the external message.</source>
        <translation>Nimmt die externe Meldung zurück.</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Output on</source>
        <translation>Ausgang ein</translation>
    </message>
    <message>
        <source>Neither the regulator suppressor nor a pulse switch-off blocks the output.</source>
        <translation>Weder Reglersperre noch Impulsabschaltung sperren den Ausgang.</translation>
    </message>
    <message>
        <source>Total power</source>
        <translation>Gesamtleistung</translation>
    </message>
    <message>
        <source>Total set point</source>
        <translation>Summensollwert</translation>
    </message>
    <message>
        <source>What the regulator follows: all active set points together.</source>
        <translation>Die Führungsgröße des Reglers: alle aktiven Sollwerte zusammen.</translation>
    </message>
    <message>
        <source>The motor potentiometer is in force in place of the bus&apos;s set point.</source>
        <translation>Statt des Bus-Sollwerts gilt das Motorpoti.</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>This program has changed a parameter since it started, or last saved.</source>
        <translation>Dieses Programm hat seit seinem Start oder dem letzten Speichern einen Parameter geändert.</translation>
    </message>
    <message>
        <source>Phase L%1</source>
        <translation>Phase L%1</translation>
    </message>
    <message>
        <source>Power L%1</source>
        <translation>Leistung L%1</translation>
    </message>
    <message>
        <source>Load voltage L%1</source>
        <translation>Lastspannung L%1</translation>
    </message>
    <message>
        <source>Current L%1</source>
        <translation>Strom L%1</translation>
    </message>
    <message>
        <source>Conductance L%1</source>
        <translation>Leitwert L%1</translation>
    </message>
    <message>
        <source>Mains voltage L%1</source>
        <translation>Netzspannung L%1</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Operating hours</source>
        <translation>Betriebsstunden</translation>
    </message>
    <message>
        <source>Exists only while the controller regulates this quantity.</source>
        <translation>Nur vorhanden, solange der Steller diese Größe regelt.</translation>
    </message>
    <message>
        <source>%1 as power</source>
        <translation>%1 als Leistung</translation>
    </message>
    <message>
        <source>Set points</source>
        <translation>Sollwerte</translation>
    </message>
    <message>
        <source>From the bus</source>
        <translation>Vom Bus</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>&quot;Setpoint Master&quot;, in force while the controller hears a request every second.</source>
        <translation>„Sollwert Master“; gilt, solange der Steller jede Sekunde eine Anfrage erhält.</translation>
    </message>
    <message>
        <source>When the bus falls silent</source>
        <translation>Bei Busausfall</translation>
    </message>
    <message>
        <source>Error set point</source>
        <translation>Fehlersollwert</translation>
    </message>
    <message>
        <source>In force after 1 s without a request, so also once this program is closed.</source>
        <translation>Gilt nach 1 s ohne Anfrage, also auch nach dem Schließen dieses Programms.</translation>
    </message>
    <message>
        <source>Motor potentiometer</source>
        <translation>Motorpotentiometer</translation>
    </message>
    <message>
        <source>Motor set point</source>
        <translation>Motorpoti-Sollwert</translation>
    </message>
    <message>
        <source>Moves the motor potentiometer. It stays in force when the bus falls silent.</source>
        <translation>Verstellt das Motorpoti. Es bleibt auch bei Busausfall wirksam.</translation>
    </message>
    <message>
        <source>As the controller sees them</source>
        <translation>Aus Sicht des Stellers</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Terminal 10</source>
        <translation>Klemme 10</translation>
    </message>
    <message>
        <source>Terminal 11</source>
        <translation>Klemme 11</translation>
    </message>
    <message>
        <source>Active now</source>
        <translation>Jetzt aktiv</translation>
    </message>
    <message>
        <source>Terminal 10 active</source>
        <translation>Klemme 10 aktiv</translation>
    </message>
    <message>
        <source>Terminal 11 active</source>
        <translation>Klemme 11 aktiv</translation>
    </message>
    <message>
        <source>Bus active</source>
        <translation>Bus aktiv</translation>
    </message>
    <message>
        <source>Motor potentiometer active</source>
        <translation>Motorpoti aktiv</translation>
    </message>
    <message>
        <source>LED CONTROL</source>
        <translation>LED CONTROL</translation>
    </message>
    <message>
        <source>LED LIMIT</source>
        <translation>LED LIMIT</translation>
    </message>
    <message>
        <source>LED PULSE LOCK</source>
        <translation>LED PULSE LOCK</translation>
    </message>
    <message>
        <source>LED FAULT</source>
        <translation>LED FAULT</translation>
    </message>
    <message>
        <source>LED OVERHEAT</source>
        <translation>LED OVERHEAT</translation>
    </message>
    <message>
        <source>Relay K1</source>
        <translation>Relais K1</translation>
    </message>
    <message>
        <source>Relay K2</source>
        <translation>Relais K2</translation>
    </message>
    <message>
        <source>Relay K3</source>
        <translation>Relais K3</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>Ein- und Ausgänge</translation>
    </message>
    <message>
        <source>Digital inputs</source>
        <translation>Digitaleingänge</translation>
    </message>
    <message>
        <source>Input IN%1</source>
        <translation>Eingang IN%1</translation>
    </message>
    <message>
        <source>Input Loc</source>
        <translation>Eingang Loc</translation>
    </message>
    <message>
        <source>Lets IN0 choose local operation.</source>
        <translation>Lässt IN0 den Vor-Ort-Betrieb wählen.</translation>
    </message>
    <message>
        <source>Firing</source>
        <translation>Zündung</translation>
    </message>
    <message>
        <source>On-angle alpha</source>
        <translation>Einschaltwinkel α</translation>
    </message>
    <message>
        <source>On-time in mains periods</source>
        <translation>Einschaltzeit in Netzperioden</translation>
    </message>
    <message>
        <source>Mains period</source>
        <translation>Netzperiode</translation>
    </message>
    <message>
        <source>The heating elements are broken</source>
        <translation>Die Heizelemente sind gebrochen</translation>
    </message>
    <message>
        <source>A short circuit in the load trips the output</source>
        <translation>Ein Kurzschluss in der Last schaltet den Ausgang ab</translation>
    </message>
    <message>
        <source>The fan has failed, so the heat sink overheats and trips the output</source>
        <translation>Der Lüfter ist ausgefallen; der Kühlkörper überhitzt, der Ausgang schaltet ab</translation>
    </message>
    <message>
        <source>The temperature sensor is broken</source>
        <translation>Der Temperaturfühler ist defekt</translation>
    </message>
    <message>
        <source>The mains voltage is low</source>
        <translation>Die Netzspannung ist zu niedrig</translation>
    </message>
    <message>
        <source>The mains voltage is high</source>
        <translation>Die Netzspannung ist zu hoch</translation>
    </message>
    <message>
        <source>The mains are off</source>
        <translation>Das Netz ist aus</translation>
    </message>
    <message>
        <source>The Modbus card has no contact with the controller</source>
        <translation>Die Modbus-Karte hat keinen Kontakt zum Steller</translation>
    </message>
    <message>
        <source>The local Up key is held</source>
        <translation>Die Taste „Auf“ am Gerät ist gedrückt</translation>
    </message>
    <message>
        <source>The local Down key is held</source>
        <translation>Die Taste „Ab“ am Gerät ist gedrückt</translation>
    </message>
    <message>
        <source>Register 151, the minimum pause, is refused</source>
        <translation>Register 151, die Mindestpause, wird abgelehnt</translation>
    </message>
    <message>
        <source>, bit %1</source>
        <translation>, Bit %1</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>Register %1 had to be read first. %2</source>
        <translation>Register %1 musste zuerst gelesen werden. %2</translation>
    </message>
    <message>
        <source>It was sent, but the controller did not answer.</source>
        <translation>Gesendet, aber der Steller hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>It was acknowledged, but had no effect. %1</source>
        <translation>Bestätigt, aber ohne Wirkung. %1</translation>
    </message>
    <message>
        <source>It was not answered, and had no effect. %1</source>
        <translation>Unbeantwortet und ohne Wirkung. %1</translation>
    </message>
    <message>
        <source>It was sent, but could not be read back. %1</source>
        <translation>Gesendet, aber das Rücklesen ist fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Holding register</source>
        <translation>Holding-Register</translation>
    </message>
    <message>
        <source>Float in two registers</source>
        <translation>Float in zwei Registern</translation>
    </message>
    <message>
        <source>Input register</source>
        <translation>Input-Register</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>einen Befehl</translation>
    </message>
    <message>
        <source>local operation</source>
        <translation>Vor-Ort-Betrieb</translation>
    </message>
    <message>
        <source>the end of control</source>
        <translation>Ende der Steuerung</translation>
    </message>
    <message>
        <source>It is sent again until the controller answers.</source>
        <translation>Der Wert wird erneut gesendet, bis der Steller antwortet.</translation>
    </message>
    <message>
        <source>a reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>Rated %1 V, %2 A</source>
        <translation>Nenndaten %1 V, %2 A</translation>
    </message>
    <message>
        <source>A Thyro-P takes any request as a sign of its master. Once found, it may follow its last set point from the bus for a second, before it returns to its error set point.</source>
        <translation>Ein Thyro-P wertet jede Anfrage als Lebenszeichen seines Masters. Einmal gefunden, folgt er unter Umständen eine Sekunde lang seinem letzten Bussollwert, bevor er zum Fehlersollwert zurückkehrt.</translation>
    </message>
    <message>
        <source>The Modbus card has two-wire RS-485 on the 9-pin D-sub socket X20, with the data lines A and B and an isolated 5 V for up to 80 mA. The card&apos;s manual shows the pins in its figure 1.2. X21 is for digital inputs, not for the bus. Use shielded cable, and terminate its two ends.
DIP switches on the card set speed, parity and stop bits; all open, as delivered, they give 4800 bit/s, 8N1. The address is the controller&apos;s own, set with the LBA-2 or Thyro-Tool, and a new one holds once the controller has been switched off and on.</source>
        <translation>Die Modbus-Karte hat Zweidraht-RS-485 an der 9-poligen D-Sub-Buchse X20, mit den Datenleitungen A und B und galvanisch getrennten 5 V für bis zu 80 mA. Die Pins zeigt Bild 1.2 im Handbuch der Karte. X21 ist für Digitaleingänge, nicht für den Bus. Nutzen Sie geschirmtes Kabel, und schließen Sie beide Enden ab.
DIP-Schalter auf der Karte bestimmen Baudrate, Parität und Stoppbits; alle offen, wie ab Werk, ergeben 4800 bit/s, 8N1. Die Adresse ist die des Stellers, eingestellt mit LBA-2 oder Thyro-Tool; eine neue gilt erst nach Aus- und Einschalten des Stellers.</translation>
    </message>
    <message>
        <source>Connect the card to the RS-485 side of a Modbus TCP gateway, set the gateway to the card&apos;s speed and parity, and enter that speed as the link&apos;s baud.</source>
        <translation>Verbinden Sie die Karte mit der RS-485-Seite eines Modbus-TCP-Gateways, stellen Sie das Gateway auf Baudrate und Parität der Karte, und tragen Sie diese Baudrate bei der Verbindung ein.</translation>
    </message>
    <message>
        <source>The output has tripped. Remove the cause, acknowledge in the device, and switch on.</source>
        <translation>Der Ausgang hat ausgelöst. Beheben Sie die Ursache, quittieren Sie im Gerät, und schalten Sie ein.</translation>
    </message>
    <message>
        <source>It is not known whether a master keeps up the set point of %1 %</source>
        <translation>Es ist nicht bekannt, ob ein Master den Sollwert von %1 % aufrechterhält</translation>
    </message>
    <message>
        <source>Our own requests may have brought it back into force. If this warning stays, connect again, or take control and check the set point.</source>
        <translation>Die eigenen Anfragen können ihn wieder wirksam gemacht haben. Wenn diese Warnung bleibt, verbinden Sie neu, oder übernehmen Sie die Steuerung und prüfen Sie den Sollwert.</translation>
    </message>
    <message>
        <source>Not watched: any request brings an old set point of %1 % back into force</source>
        <translation>Nicht beobachtet: Jede Anfrage setzt einen alten Sollwert von %1 % wieder in Kraft</translation>
    </message>
    <message>
        <source>No master keeps it up, so the heater runs at its error set point of %1 %. Connect again once its master is back, or without read_only, to take control.</source>
        <translation>Kein Master hält ihn aufrecht, daher läuft die Heizung mit ihrem Fehlersollwert von %1 %. Verbinden Sie erneut, sobald ihr Master zurück ist, oder ohne read_only, um die Steuerung zu übernehmen.</translation>
    </message>
    <message>
        <source>No master keeps it up, so the heater runs at its error set point of %1 %. Take control, which replaces the old set point with that, or connect again once its master is back.</source>
        <translation>Kein Master hält ihn aufrecht, daher läuft die Heizung mit ihrem Fehlersollwert von %1 %. Übernehmen Sie die Steuerung, wodurch dieser den alten Sollwert ersetzt, oder verbinden Sie erneut, sobald ihr Master zurück ist.</translation>
    </message>
    <message>
        <source>Any request would bring an old set point back into force. Take control first.</source>
        <translation>Jede Anfrage würde einen alten Sollwert wieder in Kraft setzen. Übernehmen Sie zuerst die Steuerung.</translation>
    </message>
    <message>
        <source>The set point was changed by another master, or by a restart of the controller.</source>
        <translation>Der Sollwert wurde von einem anderen Master oder durch einen Neustart des Stellers geändert.</translation>
    </message>
    <message>
        <source>The bus&apos;s set point follows the local one, and the two would add up. Switch back to remote, or release control first.</source>
        <translation>Der Sollwert des Busses folgt dem örtlichen, und beide würden sich addieren. Schalten Sie auf Fernbetrieb zurück oder geben Sie zuerst die Steuerung ab.</translation>
    </message>
    <message>
        <source>The external error stays raised.</source>
        <translation>Der externe Fehler bleibt gesetzt.</translation>
    </message>
    <message>
        <source>The regulator suppressor is on, but the power could not be read.</source>
        <translation>Die Reglersperre ist gesetzt, aber die Leistung konnte nicht gelesen werden.</translation>
    </message>
    <message>
        <source>a failed switch-on</source>
        <translation>ein fehlgeschlagenes Einschalten</translation>
    </message>
    <message>
        <source>If a master has stopped and left a set point in the card, any request, a scan&apos;s too, makes the heater follow it again for a second or more. If that can do harm, block the output first.</source>
        <translation>Hat ein Master aufgehört und einen Sollwert in der Karte hinterlassen, folgt die Heizung ihm bei jeder Anfrage, auch bei einer Suche, wieder für eine Sekunde oder länger. Wenn das schaden kann, sperren Sie zuerst den Ausgang.</translation>
    </message>
    <message>
        <source>A gateway does not show what its other clients read from a Thyro-P. Use read_only, or listen on the RS-485 line with kind = &quot;modbus-rtu&quot;.</source>
        <translation>Ein Gateway zeigt nicht, was seine anderen Clients aus einem Thyro-P lesen. Verwenden Sie read_only oder hören Sie mit kind = &quot;modbus-rtu&quot; an der RS-485-Leitung mit.</translation>
    </message>
    <message>
        <source>The regulator suppressor stays on. Neither a PLC nor the terminals can heat until the heater is switched on again.</source>
        <translation>Die Reglersperre bleibt gesetzt. Weder eine SPS noch die Klemmen können heizen, bis die Heizung wieder eingeschaltet wird.</translation>
    </message>
    <message>
        <source>Power flows although the output is blocked</source>
        <translation>Es fließt Leistung, obwohl der Ausgang gesperrt ist</translation>
    </message>
    <message>
        <source>The pulse limits drive the load even then. Set back_pulse_limit to 0, or disconnect the mains. If it is 0, a thyristor may have failed.</source>
        <translation>Die Impulsendlagen steuern die Last auch dann an. Setzen Sie back_pulse_limit auf 0 oder trennen Sie das Netz. Ist der Wert 0, kann ein Thyristor defekt sein.</translation>
    </message>
    <message>
        <source>The regulator suppressor is on, but the load still takes %1 W. The pulse limits drive it even then: set back_pulse_limit to 0, or disconnect the mains.</source>
        <translation>Die Reglersperre ist gesetzt, aber die Last nimmt noch %1 W auf. Die Impulsendlagen steuern sie auch dann an: Setzen Sie back_pulse_limit auf 0 oder trennen Sie das Netz.</translation>
    </message>
    <message>
        <source>Changed parameters are not saved. The controller forgets them when it restarts.</source>
        <translation>Geänderte Parameter sind nicht gespeichert. Der Steller vergisst sie beim Neustart.</translation>
    </message>
    <message>
        <source>An old set point is still stored in the controller. The next request from any program can bring it back into force.</source>
        <translation>Im Steller ist noch ein alter Sollwert gespeichert. Die nächste Anfrage eines beliebigen Programms kann ihn wieder in Kraft setzen.</translation>
    </message>
    <message>
        <source>The set point in the unit of the regulation is not 0.</source>
        <translation>Der Sollwert in der Einheit der Regelung ist nicht 0.</translation>
    </message>
    <message>
        <source>Sets the regulator suppressor, and waits until no power is measured. The load stays connected to the mains.</source>
        <translation>Setzt die Reglersperre und wartet, bis keine Leistung mehr gemessen wird. Die Last bleibt am Netz.</translation>
    </message>
    <message>
        <source>Restart the controller? The set point goes to 0, and parameters that are not saved are lost. The terminals and the motor potentiometer still count, so a heater that is off can heat until its regulator suppressor has been set again.</source>
        <translation>Den Steller neu starten? Der Sollwert geht auf 0, und nicht gespeicherte Parameter gehen verloren. Die Klemmen und das Motorpotentiometer zählen weiter, sodass eine ausgeschaltete Heizung heizen kann, bis ihre Reglersperre wieder gesetzt ist.</translation>
    </message>
    <message>
        <source>Every request is refused</source>
        <translation>Jede Anfrage wird abgelehnt</translation>
    </message>
    <message>
        <source>The controller&apos;s own input sets the regulator suppressor</source>
        <translation>Der eigene Eingang des Stellers setzt die Reglersperre</translation>
    </message>
    <message>
        <source>A back pulse limit of 60° drives the load, even under the regulator suppressor</source>
        <translation>Eine hintere Impulsendlage von 60° steuert die Last auch bei Reglersperre an</translation>
    </message>
    <message>
        <source>Another client of the gateway keeps the set point in force</source>
        <translation>Ein anderer Client des Gateways hält den Sollwert in Kraft</translation>
    </message>
</context>
<context>
    <name>TomlDocument</name>
    <message>
        <source>Remove or rename one of the two.</source>
        <translation>Entfernen Sie eines von beiden oder benennen Sie es um.</translation>
    </message>
    <message>
        <source>Use straight quotes: &quot;.</source>
        <translation>Verwenden Sie gerade Anführungszeichen: &quot;.</translation>
    </message>
    <message>
        <source>Put text with backslashes in single quotes, or write / instead.</source>
        <translation>Setzen Sie Text mit Backslashes in einfache Anführungszeichen, oder schreiben Sie stattdessen /.</translation>
    </message>
    <message>
        <source>Write a heading as [devices.name], with letters, digits, _ and - in the name.</source>
        <translation>Schreiben Sie eine Überschrift als [devices.name], mit Buchstaben, Ziffern, _ und - im Namen.</translation>
    </message>
    <message>
        <source>Give %1 a value, or remove the line.</source>
        <translation>Geben Sie %1 einen Wert oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
        <source>Write one key = value to a line, close each bracket, and start comments with #.</source>
        <translation>Schreiben Sie je Zeile ein Schlüssel = Wert, schließen Sie jede Klammer und beginnen Sie Kommentare mit #.</translation>
    </message>
    <message>
        <source>Text needs one quote at each end, and only a # comment may follow it.</source>
        <translation>Text braucht an jedem Ende ein Anführungszeichen; danach darf nur ein Kommentar mit # folgen.</translation>
    </message>
    <message>
        <source>Write numbers with a decimal point, and without grouping.</source>
        <translation>Schreiben Sie Zahlen mit Dezimalpunkt und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Write: %1 = %2</source>
        <translation>Schreiben Sie: %1 = %2</translation>
    </message>
    <message>
        <source>The line is longer than the limit of %1 characters.</source>
        <translation>Die Zeile ist länger als die zulässigen %1 Zeichen.</translation>
    </message>
    <message>
        <source>Check that it is the right file.</source>
        <translation>Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
</context>
<context>
    <name>Traffic</name>
    <message>
        <source>Our own frame, heard again</source>
        <translation>Eigenes Telegramm, als Echo gehört</translation>
    </message>
    <message>
        <source>A damaged frame: its checksum is wrong</source>
        <translation>Ein beschädigtes Telegramm: Die Prüfsumme ist falsch</translation>
    </message>
    <message>
        <source>Bytes outside any whole frame: %1</source>
        <translation>Bytes außerhalb jedes ganzen Telegramms: %1</translation>
    </message>
    <message>
        <source>Bytes that the protocol does not allow</source>
        <translation>Bytes, die das Protokoll nicht erlaubt</translation>
    </message>
    <message>
        <source>A frame of no device in the station file</source>
        <translation>Ein Telegramm, das zu keinem Gerät der Stationsdatei gehört</translation>
    </message>
    <message>
        <source>A remote frame</source>
        <translation>Ein Remote-Frame</translation>
    </message>
    <message>
        <source>An extended or CAN FD frame</source>
        <translation>Ein Extended- oder CAN-FD-Frame</translation>
    </message>
    <message>
        <source>The adapter reports an error on the bus</source>
        <translation>Der Adapter meldet einen Fehler auf dem Bus</translation>
    </message>
    <message>
        <source>vendor</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>product code</source>
        <translation>Produktcode</translation>
    </message>
    <message>
        <source>revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>product name</source>
        <translation>Produktname</translation>
    </message>
    <message>
        <source>state of the polled connection</source>
        <translation>Zustand der Poll-Verbindung</translation>
    </message>
    <message>
        <source>size of a response</source>
        <translation>Länge einer Antwort</translation>
    </message>
    <message>
        <source>size of a poll</source>
        <translation>Länge eines Polls</translation>
    </message>
    <message>
        <source>expected packet rate</source>
        <translation>erwartete Paketrate</translation>
    </message>
    <message>
        <source>assembly of the polls</source>
        <translation>Assembly der Polls</translation>
    </message>
    <message>
        <source>A frame outside the master/slave connection set</source>
        <translation>Ein Telegramm außerhalb des Master/Slave-Verbindungssatzes</translation>
    </message>
    <message>
        <source>MAC ID</source>
        <translation>MAC-ID</translation>
    </message>
    <message>
        <source>MAC ID %1 is taken</source>
        <translation>MAC-ID %1 ist vergeben</translation>
    </message>
    <message>
        <source>Is MAC ID %1 free?</source>
        <translation>Ist MAC-ID %1 frei?</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Fragment %1 acknowledged</source>
        <translation>Fragment %1 bestätigt</translation>
    </message>
    <message>
        <source>Whole message</source>
        <translation>Ganze Nachricht</translation>
    </message>
    <message>
        <source>Fragment %1</source>
        <translation>Fragment %1</translation>
    </message>
    <message>
        <source>Fragment %1, without the one before it</source>
        <translation>Fragment %1, ohne das vorige</translation>
    </message>
    <message>
        <source>Poll</source>
        <translation>Poll</translation>
    </message>
    <message>
        <source>Poll response</source>
        <translation>Poll-Antwort</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Dienst</translation>
    </message>
    <message>
        <source>Get %1</source>
        <translation>%1 lesen</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 setzen</translation>
    </message>
    <message>
        <source>Allocate to master %1: %2</source>
        <translation>Für Master %1 belegen: %2</translation>
    </message>
    <message>
        <source>Release: %1</source>
        <translation>Freigeben: %1</translation>
    </message>
    <message>
        <source>Request for service %1</source>
        <translation>Anfrage für Dienst %1</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>Abgelehnt: %1</translation>
    </message>
    <message>
        <source>A reply whose request was not seen</source>
        <translation>Eine Antwort, deren Anfrage nicht zu sehen war</translation>
    </message>
    <message>
        <source>Got %1</source>
        <translation>Gelesen: %1</translation>
    </message>
    <message>
        <source>Has set %1</source>
        <translation>Gesetzt: %1</translation>
    </message>
    <message>
        <source>Allocated</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>Freigegeben</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>explicit connection</source>
        <translation>explizite Verbindung</translation>
    </message>
    <message>
        <source>polled connection</source>
        <translation>Poll-Verbindung</translation>
    </message>
    <message>
        <source>explicit and polled connections</source>
        <translation>explizite und Poll-Verbindung</translation>
    </message>
    <message>
        <source>assembly</source>
        <translation>Assembly</translation>
    </message>
    <message>
        <source>configuring</source>
        <translation>wird eingerichtet</translation>
    </message>
    <message>
        <source>established</source>
        <translation>aufgebaut</translation>
    </message>
    <message>
        <source>timed out</source>
        <translation>abgelaufen</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unit</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Request with function %1</source>
        <translation>Anfrage mit Funktion %1</translation>
    </message>
    <message>
        <source>Report server ID</source>
        <translation>Server-ID melden</translation>
    </message>
    <message>
        <source>Read input %1</source>
        <translation>Input %1 lesen</translation>
    </message>
    <message>
        <source>Read holding %1</source>
        <translation>Holding %1 lesen</translation>
    </message>
    <message>
        <source>Write holding %1</source>
        <translation>Holding %1 schreiben</translation>
    </message>
    <message>
        <source>Server ID %1</source>
        <translation>Server-ID %1</translation>
    </message>
    <message>
        <source>Holding %1 written</source>
        <translation>Holding %1 geschrieben</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Input %1</translation>
    </message>
    <message>
        <source>Holding %1</source>
        <translation>Holding %1</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Token from master %1 to master %2</source>
        <translation>Token von Master %1 an Master %2</translation>
    </message>
    <message>
        <source>Short acknowledge</source>
        <translation>Kurzquittung</translation>
    </message>
    <message>
        <source>From station</source>
        <translation>Von Teilnehmer</translation>
    </message>
    <message>
        <source>To station</source>
        <translation>An Teilnehmer</translation>
    </message>
    <message>
        <source>Frame control</source>
        <translation>Funktionscode</translation>
    </message>
    <message>
        <source>An image of length %1, which does not fit the station file</source>
        <translation>Ein Abbild der Länge %1, das nicht zur Stationsdatei passt</translation>
    </message>
    <message>
        <source>Free the slave for other masters</source>
        <translation>Slave für andere Master freigeben</translation>
    </message>
    <message>
        <source>Set parameters: ident number 0x%1, watchdog %2 ms</source>
        <translation>Parametrieren: Identnummer 0x%1, Ansprechüberwachung %2 ms</translation>
    </message>
    <message>
        <source>Set parameters: ident number 0x%1, no watchdog</source>
        <translation>Parametrieren: Identnummer 0x%1, keine Ansprechüberwachung</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Is station %1 there?</source>
        <translation>Ist Teilnehmer %1 da?</translation>
    </message>
    <message>
        <source>Read the diagnosis</source>
        <translation>Diagnose lesen</translation>
    </message>
    <message>
        <source>Check the configuration %1</source>
        <translation>Konfiguration %1 prüfen</translation>
    </message>
    <message>
        <source>Read the configuration</source>
        <translation>Konfiguration lesen</translation>
    </message>
    <message>
        <source>Global control %1</source>
        <translation>Global Control %1</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Inputs, and a diagnosis is waiting</source>
        <translation>Eingänge, und eine Diagnose liegt vor</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Teilnehmer %1</translation>
    </message>
    <message>
        <source>Diagnosis: %1</source>
        <translation>Diagnose: %1</translation>
    </message>
    <message>
        <source>Diagnosis: ready</source>
        <translation>Diagnose: bereit</translation>
    </message>
    <message>
        <source>Ident number</source>
        <translation>Identnummer</translation>
    </message>
    <message>
        <source>Its master</source>
        <translation>Sein Master</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Extended diagnosis</source>
        <translation>Erweiterte Diagnose</translation>
    </message>
    <message>
        <source>Configuration %1</source>
        <translation>Konfiguration %1</translation>
    </message>
    <message>
        <source>Station %1 is there</source>
        <translation>Teilnehmer %1 ist da</translation>
    </message>
    <message>
        <source>Refused: the service is not active</source>
        <translation>Abgelehnt: Der Dienst ist nicht aktiv</translation>
    </message>
    <message>
        <source>Response with function %1</source>
        <translation>Antwort mit Funktion %1</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Verspätet</translation>
    </message>
    <message>
        <source>Foreign</source>
        <translation>Fremd</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Störzeichen</translation>
    </message>
    <message>
        <source>late reply</source>
        <translation>späte Antwort</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Frames that were not kept: %1</source>
        <translation>Nicht aufbewahrte Telegramme: %1</translation>
    </message>
    <message>
        <source>%1 … (%2 bytes)</source>
        <translation>%1 … (%2 Bytes)</translation>
    </message>
    <message>
        <source>no flag is set</source>
        <translation>kein Bit ist gesetzt</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Unit %1: %2</translation>
    </message>
    <message>
        <source>Read the outputs that the slave holds</source>
        <translation>Die Ausgänge lesen, die der Slave hält</translation>
    </message>
    <message>
        <source>It holds the outputs %1</source>
        <translation>Er hält die Ausgänge %1</translation>
    </message>
</context>
<context>
    <name>TransferDialog</name>
    <message>
        <source>Writing %1…</source>
        <translation>%1 wird geschrieben…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>%1 holds the history up to now.</source>
        <translation>%1 enthält die Historie bis jetzt.</translation>
    </message>
    <message>
        <source>The history up to now was moved to %1. Recording goes on in an empty history.</source>
        <translation>Die bisherige Historie wurde nach %1 verschoben. Die Aufzeichnung geht in einer leeren Historie weiter.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Back up the history</source>
        <translation>Historie kopieren</translation>
    </message>
    <message>
        <source>Archive the history</source>
        <translation>Historie archivieren</translation>
    </message>
    <message>
        <source>Histories</source>
        <translation>Historien</translation>
    </message>
</context>
<context>
    <name>TrendDialogs</name>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>The image was not saved</source>
        <translation>Das Bild wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>Vorhandenes ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
</context>
<context>
    <name>TrendSetup</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
</context>
<context>
    <name>TruPlasma</name>
    <message>
        <source>The interlock is open</source>
        <translation>Der Interlock ist offen</translation>
    </message>
    <message>
        <source>The output cannot be switched on. Close the doors and contacts in the loop between pins 12 and 19 of the analog connector.</source>
        <translation>Der Ausgang lässt sich nicht einschalten. Schließen Sie die Türen und Kontakte der Schleife zwischen Pin 12 und 19 des Analogsteckers.</translation>
    </message>
    <message>
        <source>The unit reports an unlisted code</source>
        <translation>Das Gerät meldet einen unbekannten Code</translation>
    </message>
    <message>
        <source>The unit reports &quot;%1&quot;</source>
        <translation>Das Gerät meldet „%1“</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The manual does not list this code. Ask the maker.</source>
        <translation>Das Handbuch führt diesen Code nicht auf. Fragen Sie den Hersteller.</translation>
    </message>
    <message>
        <source>An alarm is active</source>
        <translation>Ein Alarm steht an</translation>
    </message>
    <message>
        <source>A warning is active</source>
        <translation>Eine Warnung steht an</translation>
    </message>
    <message>
        <source>The pulse of output %1 (%2 ms) and 2 µs to switch over do not fit into the pause of output %3 (%4 ms).</source>
        <translation>Der Puls von Ausgang %1 (%2 ms) und 2 µs zum Umschalten passen nicht in die Pause von Ausgang %3 (%4 ms).</translation>
    </message>
    <message>
        <source>Of the periods %1 ms and %2 ms, one must be a whole multiple of the other.</source>
        <translation>Von den Perioden %1 ms und %2 ms muss eine ein ganzzahliges Vielfaches der anderen sein.</translation>
    </message>
    <message>
        <source>It was not sent, because its present value could not be read.</source>
        <translation>Nicht gesendet, weil sich der aktuelle Wert nicht lesen ließ.</translation>
    </message>
    <message>
        <source>At least one interface must stay active.</source>
        <translation>Mindestens eine Schnittstelle muss aktiv bleiben.</translation>
    </message>
    <message>
        <source>The unit acknowledged it, and then did not answer.</source>
        <translation>Das Gerät hat bestätigt und dann nicht mehr geantwortet.</translation>
    </message>
    <message>
        <source>It was sent, but could not be read back.</source>
        <translation>Gesendet, aber das Rücklesen ist fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Arc Management</source>
        <translation>Arc-Management</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Set points</source>
        <translation>Sollwerte</translation>
    </message>
    <message>
        <source>Actual values</source>
        <translation>Istwerte</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Arc counters</source>
        <translation>Arc-Zähler</translation>
    </message>
    <message>
        <source>Last message</source>
        <translation>Letzte Meldung</translation>
    </message>
    <message>
        <source>Arc control</source>
        <translation>Arc-Behandlung</translation>
    </message>
    <message>
        <source>Micro arc criteria</source>
        <translation>Mikro-Arc-Kriterien</translation>
    </message>
    <message>
        <source>Hard arc criteria</source>
        <translation>Hard-Arc-Kriterien</translation>
    </message>
    <message>
        <source>Arc burst</source>
        <translation>Arc-Burst</translation>
    </message>
    <message>
        <source>Active interfaces</source>
        <translation>Aktive Schnittstellen</translation>
    </message>
    <message>
        <source>Control source</source>
        <translation>Steuerquelle</translation>
    </message>
    <message>
        <source>RS-232 / RS-485</source>
        <translation>RS-232 / RS-485</translation>
    </message>
    <message>
        <source>PROFIBUS</source>
        <translation>PROFIBUS</translation>
    </message>
    <message>
        <source>Integer scales</source>
        <translation>Integer-Skalierung</translation>
    </message>
    <message>
        <source>Common settings</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Operating mode</source>
        <translation>Betriebsart</translation>
    </message>
    <message>
        <source>Frequency and duty</source>
        <translation>Frequenz und Tastgrad</translation>
    </message>
    <message>
        <source>Pulse parameters</source>
        <translation>Pulsparameter</translation>
    </message>
    <message>
        <source>Blink parameters</source>
        <translation>Blink-Parameter</translation>
    </message>
    <message>
        <source>Requested blink status</source>
        <translation>Blink-Sollzustand</translation>
    </message>
    <message>
        <source>Actual blink status</source>
        <translation>Blink-Istzustand</translation>
    </message>
    <message>
        <source>Power equalizer</source>
        <translation>Leistungsausgleich</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Kenndaten</translation>
    </message>
    <message>
        <source>Nominal values</source>
        <translation>Nennwerte</translation>
    </message>
    <message>
        <source>Mean power of the pulses</source>
        <translation>Mittlere Leistung der Pulse</translation>
    </message>
    <message>
        <source>Error list</source>
        <translation>Fehlerliste</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Versorgung</translation>
    </message>
    <message>
        <source>CMPC temperatures</source>
        <translation>CMPC-Temperaturen</translation>
    </message>
    <message>
        <source>Crossconn 1 temperatures</source>
        <translation>Temperaturen Crossconn 1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>Its power and its mains relays go off, and control is handed back.</source>
        <translation>Leistung und Netzrelais werden ausgeschaltet, und die Steuerung wird zurückgegeben.</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Switch the output on? It will carry up to 600 V.</source>
        <translation>Ausgang einschalten? Er führt dann bis zu 600 V.</translation>
    </message>
    <message>
        <source>Closes the mains relays, waits 3 s, and releases the power.</source>
        <translation>Schließt die Netzrelais, wartet 3 s und gibt die Leistung frei.</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Switches the power off. The mains relays stay closed until control is released.</source>
        <translation>Schaltet die Leistung aus. Die Netzrelais bleiben geschlossen, bis die Steuerung abgegeben wird.</translation>
    </message>
    <message>
        <source>Reset alarms</source>
        <translation>Alarm-Reset</translation>
    </message>
    <message>
        <source>Reset the alarms and warnings in the unit? An output that has tripped stays off.</source>
        <translation>Alarme und Warnungen im Gerät zurücksetzen? Ein ausgelöster Ausgang bleibt aus.</translation>
    </message>
    <message>
        <source>Clears alarms and warnings whose cause has gone.</source>
        <translation>Löscht Alarme und Warnungen, deren Ursache behoben ist.</translation>
    </message>
    <message>
        <source>Reset arc counters</source>
        <translation>Arc-Zähler nullen</translation>
    </message>
    <message>
        <source>Set all arc counters of this output to 0?</source>
        <translation>Alle Arc-Zähler dieses Ausgangs auf 0 setzen?</translation>
    </message>
    <message>
        <source>Sets all arc counters of the output to 0.</source>
        <translation>Setzt alle Arc-Zähler des Ausgangs auf 0.</translation>
    </message>
    <message>
        <source>The EEPROM has failed</source>
        <translation>Das EEPROM ist ausgefallen</translation>
    </message>
    <message>
        <source>Restart the unit and check its settings. If it returns after a restart, the unit needs service.</source>
        <translation>Starten Sie das Gerät neu und prüfen Sie seine Einstellungen. Kommt die Meldung nach dem Neustart wieder, muss es zum Service.</translation>
    </message>
    <message>
        <source>The stored settings have a wrong checksum</source>
        <translation>Die gespeicherten Einstellungen haben eine falsche Prüfsumme</translation>
    </message>
    <message>
        <source>Restart the unit, and check every setting before you run a process.</source>
        <translation>Starten Sie das Gerät neu und prüfen Sie jede Einstellung, bevor Sie einen Prozess fahren.</translation>
    </message>
    <message>
        <source>The FPGA did not load</source>
        <translation>Das FPGA wurde nicht geladen</translation>
    </message>
    <message>
        <source>Switch the mains off and on. If it returns after a restart, the unit needs service.</source>
        <translation>Schalten Sie das Netz aus und ein. Kommt die Meldung nach dem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>The 24 V supply is too high</source>
        <translation>Die 24-V-Versorgung ist zu hoch</translation>
    </message>
    <message>
        <source>Compare the supplies under Measurements, and check any external 24 V source.</source>
        <translation>Vergleichen Sie die Versorgungsspannungen unter „Messwerte“ und prüfen Sie eine etwaige externe 24-V-Quelle.</translation>
    </message>
    <message>
        <source>The 24 V supply is too low</source>
        <translation>Die 24-V-Versorgung ist zu niedrig</translation>
    </message>
    <message>
        <source>Check any external 24 V source, and what the analog connector draws from pin 19.</source>
        <translation>Prüfen Sie eine etwaige externe 24-V-Quelle und die Last an Pin 19 des Analogsteckers.</translation>
    </message>
    <message>
        <source>A temperature is too high</source>
        <translation>Eine Temperatur ist zu hoch</translation>
    </message>
    <message>
        <source>Find the sensor under Measurements. Check for 8 l/min of water below 35 °C and free air flow, and let the unit cool.</source>
        <translation>Suchen Sie den Fühler unter „Messwerte“. Sorgen Sie für 8 l/min Wasser unter 35 °C und freien Luftstrom, und lassen Sie das Gerät abkühlen.</translation>
    </message>
    <message>
        <source>The flash memory does not answer</source>
        <translation>Der Flash-Speicher antwortet nicht</translation>
    </message>
    <message>
        <source>The mains voltage sagged</source>
        <translation>Die Netzspannung ist eingebrochen</translation>
    </message>
    <message>
        <source>Check all three phases and their fuses, and whether a large load started at that moment.</source>
        <translation>Prüfen Sie alle drei Phasen und ihre Sicherungen, und ob in dem Moment ein großer Verbraucher anlief.</translation>
    </message>
    <message>
        <source>The control source fell silent, and the output was switched off</source>
        <translation>Die Steuerquelle ist verstummt; der Ausgang wurde abgeschaltet</translation>
    </message>
    <message>
        <source>An internal module does not answer</source>
        <translation>Ein internes Modul antwortet nicht</translation>
    </message>
    <message>
        <source>The front panel&apos;s parameter names it. Switch the mains off and on. If it returns after a restart, the unit needs service.</source>
        <translation>Der Parameter an der Frontplatte nennt es. Schalten Sie das Netz aus und ein. Kommt die Meldung nach dem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>The rectified mains voltage (U500) is too low</source>
        <translation>Die gleichgerichtete Netzspannung (U500) ist zu niedrig</translation>
    </message>
    <message>
        <source>Check the mains for a missing phase or a blown fuse.</source>
        <translation>Prüfen Sie das Netz auf eine fehlende Phase oder eine ausgelöste Sicherung.</translation>
    </message>
    <message>
        <source>The rectified mains voltage (U500) is too high</source>
        <translation>Die gleichgerichtete Netzspannung (U500) ist zu hoch</translation>
    </message>
    <message>
        <source>Measure the mains; it must stay within 380 to 480 V ± 10 %.</source>
        <translation>Messen Sie die Netzspannung; sie muss innerhalb von 380 bis 480 V ± 10 % bleiben.</translation>
    </message>
    <message>
        <source>The inverter has a fault</source>
        <translation>Der Wechselrichter hat eine Störung</translation>
    </message>
    <message>
        <source>Check the output cables and the chamber for a short to earth before you try again. If it returns after a restart, the unit needs service.</source>
        <translation>Prüfen Sie Ausgangskabel und Kammer auf Erdschluss, bevor Sie es erneut versuchen. Kommt die Meldung nach einem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>The DC link (U800) is too low</source>
        <translation>Die Zwischenkreisspannung (U800) ist zu niedrig</translation>
    </message>
    <message>
        <source>Check the mains under load, and try with less power.</source>
        <translation>Prüfen Sie das Netz unter Last und versuchen Sie es mit weniger Leistung.</translation>
    </message>
    <message>
        <source>The DC link (U800) is too high</source>
        <translation>Die Zwischenkreisspannung (U800) ist zu hoch</translation>
    </message>
    <message>
        <source>Check the mains for surges, and the load for energy that it feeds back.</source>
        <translation>Prüfen Sie das Netz auf Überspannungen und die Last auf Rückspeisung.</translation>
    </message>
    <message>
        <source>The DC link (U800) was too high while switching on</source>
        <translation>Die Zwischenkreisspannung (U800) war beim Einschalten zu hoch</translation>
    </message>
    <message>
        <source>Let it discharge for a few minutes, and check the mains voltage.</source>
        <translation>Warten Sie einige Minuten, bis der Zwischenkreis entladen ist, und prüfen Sie die Netzspannung.</translation>
    </message>
    <message>
        <source>The internal CAN bus is set up wrongly</source>
        <translation>Der interne CAN-Bus ist falsch konfiguriert</translation>
    </message>
    <message>
        <source>There is no load</source>
        <translation>Es ist keine Last vorhanden</translation>
    </message>
    <message>
        <source>Check the output cables, and whether pressure, gas and the voltage set point let the plasma ignite.</source>
        <translation>Prüfen Sie die Ausgangskabel, und ob Druck, Gas und Spannungssollwert das Plasma zünden lassen.</translation>
    </message>
    <message>
        <source>The output is short-circuited</source>
        <translation>Der Ausgang ist kurzgeschlossen</translation>
    </message>
    <message>
        <source>With the mains off, look for flakes or a touching part in the chamber, and test the cables and feedthroughs.</source>
        <translation>Suchen Sie bei ausgeschaltetem Netz in der Kammer nach Flittern oder anliegenden Teilen, und prüfen Sie Kabel und Durchführungen.</translation>
    </message>
    <message>
        <source>There are too many arcs</source>
        <translation>Es treten zu viele Arcs auf</translation>
    </message>
    <message>
        <source>Lower the power, condition or clean the electrodes, and check the thresholds under Arc Management.</source>
        <translation>Senken Sie die Leistung, konditionieren oder reinigen Sie die Elektroden, und prüfen Sie die Schwellen unter „Arc-Management“.</translation>
    </message>
    <message>
        <source>The PLD firmware is too old</source>
        <translation>Die PLD-Firmware ist zu alt</translation>
    </message>
    <message>
        <source>It does not match the other firmware. Ask the maker for an update.</source>
        <translation>Sie passt nicht zur übrigen Firmware. Fragen Sie den Hersteller nach einem Update.</translation>
    </message>
    <message>
        <source>The CLC switches too often</source>
        <translation>Der CLC schaltet zu oft</translation>
    </message>
    <message>
        <source>Check for heavy arcing, and lengthen the break times.</source>
        <translation>Prüfen Sie auf starkes Arcing und verlängern Sie die Pausenzeiten.</translation>
    </message>
    <message>
        <source>The inlet water is too cold</source>
        <translation>Das Zulaufwasser ist zu kalt</translation>
    </message>
    <message>
        <source>It can cause condensation in the unit. Keep it between 20 and 35 °C, and above the dew point.</source>
        <translation>Im Gerät kann sich Kondenswasser bilden. Halten Sie das Wasser zwischen 20 und 35 °C und über dem Taupunkt.</translation>
    </message>
    <message>
        <source>The configuration is not valid</source>
        <translation>Die Konfiguration ist ungültig</translation>
    </message>
    <message>
        <source>Check mode, frequency, duty, off time and the blink status under Configuration.</source>
        <translation>Prüfen Sie Modus, Frequenz, Tastgrad, Pausenzeit und Blink-Zustand unter „Konfiguration“.</translation>
    </message>
    <message>
        <source>The rectified mains voltage (U500) peaked</source>
        <translation>Die gleichgerichtete Netzspannung (U500) hatte eine Spitze</translation>
    </message>
    <message>
        <source>Look for surges on the mains, such as from switching large loads.</source>
        <translation>Suchen Sie nach Überspannungen im Netz, etwa durch das Schalten großer Verbraucher.</translation>
    </message>
    <message>
        <source>The rectified mains voltage (U500) changed too fast</source>
        <translation>Die gleichgerichtete Netzspannung (U500) hat sich zu schnell geändert</translation>
    </message>
    <message>
        <source>Look for surges on the mains, and for loose mains terminals.</source>
        <translation>Suchen Sie nach Überspannungen im Netz und nach losen Netzklemmen.</translation>
    </message>
    <message>
        <source>The DC link (U800) peaked</source>
        <translation>Die Zwischenkreisspannung (U800) hatte eine Spitze</translation>
    </message>
    <message>
        <source>Look for mains surges and for sudden load changes, as from heavy arcing.</source>
        <translation>Suchen Sie nach Überspannungen im Netz und nach Lastsprüngen, etwa durch starkes Arcing.</translation>
    </message>
    <message>
        <source>The DC link (U800) changed too fast</source>
        <translation>Die Zwischenkreisspannung (U800) hat sich zu schnell geändert</translation>
    </message>
    <message>
        <source>Look for sudden load changes, as from heavy arcing or short blink pulses at high power.</source>
        <translation>Suchen Sie nach Lastsprüngen, etwa durch starkes Arcing oder kurze Blink-Pulse bei hoher Leistung.</translation>
    </message>
    <message>
        <source>The current monitor (lemRate) reports a power failure</source>
        <translation>Die Stromüberwachung (lemRate) meldet einen Versorgungsausfall</translation>
    </message>
    <message>
        <source>Check the mains and the load. If it returns after a restart, the unit needs service.</source>
        <translation>Prüfen Sie Netz und Last. Kommt die Meldung nach einem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>The rectified mains voltage (U500) dropped suddenly</source>
        <translation>Die gleichgerichtete Netzspannung (U500) ist plötzlich abgefallen</translation>
    </message>
    <message>
        <source>Look for a short mains interruption, or a loose phase.</source>
        <translation>Suchen Sie nach einer kurzen Netzunterbrechung oder einer losen Phase.</translation>
    </message>
    <message>
        <source>The DC link (U800) dropped suddenly</source>
        <translation>Die Zwischenkreisspannung (U800) ist plötzlich abgefallen</translation>
    </message>
    <message>
        <source>Look for a short mains interruption, or a short circuit on the output.</source>
        <translation>Suchen Sie nach einer kurzen Netzunterbrechung oder einem Kurzschluss am Ausgang.</translation>
    </message>
    <message>
        <source>The chopper has a fault</source>
        <translation>Der Chopper hat eine Störung</translation>
    </message>
    <message>
        <source>The firmware is for another type of unit</source>
        <translation>Die Firmware ist für einen anderen Gerätetyp</translation>
    </message>
    <message>
        <source>Ask the maker for the right firmware.</source>
        <translation>Fragen Sie den Hersteller nach der richtigen Firmware.</translation>
    </message>
    <message>
        <source>The FPGA&apos;s regulator does not match the firmware</source>
        <translation>Der Regler im FPGA passt nicht zur Firmware</translation>
    </message>
    <message>
        <source>Ask the maker for a matching set of firmware.</source>
        <translation>Fragen Sie den Hersteller nach einem zusammenpassenden Firmware-Satz.</translation>
    </message>
    <message>
        <source>The blink frequency is too high</source>
        <translation>Die Blink-Frequenz ist zu hoch</translation>
    </message>
    <message>
        <source>Lengthen the blink times, or slow the external blink signal.</source>
        <translation>Verlängern Sie die Blink-Zeiten oder verlangsamen Sie das externe Blink-Signal.</translation>
    </message>
    <message>
        <source>The power factor correction made an emergency stop</source>
        <translation>Die Leistungsfaktorkorrektur hat notabgeschaltet</translation>
    </message>
    <message>
        <source>Check the mains for surges and unequal phases. If it returns after a restart, the unit needs service.</source>
        <translation>Prüfen Sie das Netz auf Überspannungen und Unsymmetrie. Kommt die Meldung nach einem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>Too much current flowed back into the output</source>
        <translation>In den Ausgang ist zu viel Strom zurückgeflossen</translation>
    </message>
    <message>
        <source>Check the cables&apos; length and twist, and whether another supply feeds the same electrodes.</source>
        <translation>Prüfen Sie Länge und Verdrillung der Kabel, und ob eine andere Stromversorgung dieselben Elektroden speist.</translation>
    </message>
    <message>
        <source>The DC link (U800) is short-circuited</source>
        <translation>Der Zwischenkreis (U800) ist kurzgeschlossen</translation>
    </message>
    <message>
        <source>Do not switch on again. The unit needs service.</source>
        <translation>Schalten Sie nicht wieder ein. Das Gerät muss zum Service.</translation>
    </message>
    <message>
        <source>The DC link (U800) does not charge</source>
        <translation>Der Zwischenkreis (U800) lädt nicht</translation>
    </message>
    <message>
        <source>Check all three mains phases. If it returns after a restart, the unit needs service.</source>
        <translation>Prüfen Sie alle drei Netzphasen. Kommt die Meldung nach einem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>The output stage made an emergency stop</source>
        <translation>Die Endstufe hat notabgeschaltet</translation>
    </message>
    <message>
        <source>Check the load, and that neither output terminal is earthed. If it returns after a restart, the unit needs service.</source>
        <translation>Prüfen Sie die Last; keine der Ausgangsklemmen darf geerdet sein. Kommt die Meldung nach einem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>The fans have stood still for too long</source>
        <translation>Die Lüfter haben zu lange stillgestanden</translation>
    </message>
    <message>
        <source>Check that nothing blocks them. If it returns after a restart, the unit needs service.</source>
        <translation>Prüfen Sie, ob etwas sie blockiert. Kommt die Meldung nach einem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>The FPGA&apos;s clock is set up wrongly</source>
        <translation>Der Takt des FPGA ist falsch konfiguriert</translation>
    </message>
    <message>
        <source>The firmware has an internal error</source>
        <translation>Die Firmware hat einen internen Fehler</translation>
    </message>
    <message>
        <source>Note the firmware versions, and switch the mains off and on. If it returns after a restart, the unit needs service.</source>
        <translation>Notieren Sie die Firmware-Versionen und schalten Sie das Netz aus und ein. Kommt die Meldung nach dem Neustart wieder, muss das Gerät zum Service.</translation>
    </message>
    <message>
        <source>This is test firmware</source>
        <translation>Dies ist eine Test-Firmware</translation>
    </message>
    <message>
        <source>It is not for production. Ask the maker for a released version.</source>
        <translation>Sie ist nicht für die Produktion bestimmt. Fragen Sie den Hersteller nach einer freigegebenen Version.</translation>
    </message>
    <message>
        <source>The unit has no serial or SAP number</source>
        <translation>Das Gerät hat keine Serien- oder SAP-Nummer</translation>
    </message>
    <message>
        <source>Its factory data are missing. Only the maker can restore them.</source>
        <translation>Die Werksdaten fehlen. Nur der Hersteller kann sie wiederherstellen.</translation>
    </message>
    <message>
        <source>The EEPROM is written far too often</source>
        <translation>Das EEPROM wird viel zu oft beschrieben</translation>
    </message>
    <message>
        <source>Stop whatever writes settings over and over; each write wears it.</source>
        <translation>Stoppen Sie, was ständig Einstellungen schreibt; jeder Schreibvorgang nutzt es ab.</translation>
    </message>
    <message>
        <source>No settings were stored, so the defaults are in force</source>
        <translation>Es waren keine Einstellungen gespeichert; es gelten die Standardwerte</translation>
    </message>
    <message>
        <source>Check every setting before you run a process.</source>
        <translation>Prüfen Sie jede Einstellung, bevor Sie einen Prozess fahren.</translation>
    </message>
    <message>
        <source>A memory bank has a wrong checksum</source>
        <translation>Eine Speicherbank hat eine falsche Prüfsumme</translation>
    </message>
    <message>
        <source>A setting could not be stored in the EEPROM</source>
        <translation>Eine Einstellung ließ sich nicht im EEPROM speichern</translation>
    </message>
    <message>
        <source>Write it again, and check it after the next restart.</source>
        <translation>Schreiben Sie sie erneut und prüfen Sie sie nach dem nächsten Neustart.</translation>
    </message>
    <message>
        <source>There are very many arcs</source>
        <translation>Es treten sehr viele Arcs auf</translation>
    </message>
    <message>
        <source>Lower the power or condition the electrodes before the unit trips.</source>
        <translation>Senken Sie die Leistung oder konditionieren Sie die Elektroden, bevor das Gerät abschaltet.</translation>
    </message>
    <message>
        <source>The unit was recalibrated</source>
        <translation>Das Gerät wurde neu kalibriert</translation>
    </message>
    <message>
        <source>If nobody meant to do that, have its calibration checked.</source>
        <translation>War das nicht beabsichtigt, lassen Sie die Kalibrierung prüfen.</translation>
    </message>
    <message>
        <source>Someone tried to recalibrate without permission</source>
        <translation>Jemand hat unbefugt versucht, neu zu kalibrieren</translation>
    </message>
    <message>
        <source>Find out which program or person wrote to the calibration.</source>
        <translation>Klären Sie, welches Programm oder welche Person die Kalibrierung ändern wollte.</translation>
    </message>
    <message>
        <source>A temperature is high</source>
        <translation>Eine Temperatur ist hoch</translation>
    </message>
    <message>
        <source>Find the sensor under Measurements, and improve the cooling before the unit trips.</source>
        <translation>Suchen Sie den Fühler unter „Messwerte“ und verbessern Sie die Kühlung, bevor das Gerät abschaltet.</translation>
    </message>
    <message>
        <source>Too little cooling water flows</source>
        <translation>Es fließt zu wenig Kühlwasser</translation>
    </message>
    <message>
        <source>It needs more than 8 l/min and 2 bar between inlet and outlet. Check valves, filter and hoses.</source>
        <translation>Nötig sind mehr als 8 l/min und 2 bar zwischen Zu- und Ablauf. Prüfen Sie Ventile, Filter und Schläuche.</translation>
    </message>
    <message>
        <source>The cooling water flows the wrong way</source>
        <translation>Das Kühlwasser fließt in die falsche Richtung</translation>
    </message>
    <message>
        <source>Swap the inlet and outlet hoses.</source>
        <translation>Tauschen Sie Zu- und Ablaufschlauch.</translation>
    </message>
    <message>
        <source>The control source is silent</source>
        <translation>Die Steuerquelle sendet nichts</translation>
    </message>
    <message>
        <source>Check the cable to whatever controls the unit.</source>
        <translation>Prüfen Sie das Kabel zur Steuerquelle des Geräts.</translation>
    </message>
    <message>
        <source>Communication with the control source is disturbed</source>
        <translation>Die Kommunikation mit der Steuerquelle ist gestört</translation>
    </message>
    <message>
        <source>Check the cable and its shield, and the termination of an RS-485 line.</source>
        <translation>Prüfen Sie Kabel und Schirm, bei RS-485 auch den Busabschluss.</translation>
    </message>
    <message>
        <source>The EEPROM has a new memory map</source>
        <translation>Das EEPROM hat eine neue Speicherbelegung</translation>
    </message>
    <message>
        <source>This follows a firmware update. Check every setting.</source>
        <translation>Das ist die Folge eines Firmware-Updates. Prüfen Sie jede Einstellung.</translation>
    </message>
    <message>
        <source>An actual value is too far from its set point</source>
        <translation>Ein Istwert weicht zu weit vom Sollwert ab</translation>
    </message>
    <message>
        <source>The regulator lamps show which limit holds the output. Check the set points against the load.</source>
        <translation>Die Reglerlampen zeigen, welche Grenze den Ausgang hält. Prüfen Sie, ob die Sollwerte zur Last passen.</translation>
    </message>
    <message>
        <source>No plasma is detected</source>
        <translation>Es wird kein Plasma erkannt</translation>
    </message>
    <message>
        <source>Check pressure and gas flow, and whether the voltage set point is high enough to ignite.</source>
        <translation>Prüfen Sie Druck und Gasfluss, und ob der Spannungssollwert zum Zünden reicht.</translation>
    </message>
    <message>
        <source>The power loss can no longer be compensated</source>
        <translation>Der Leistungsverlust lässt sich nicht mehr ausgleichen</translation>
    </message>
    <message>
        <source>The load gets less than its set point. Reduce the arcing, or shorten the break times.</source>
        <translation>Die Last erhält weniger als den Sollwert. Verringern Sie das Arcing oder verkürzen Sie die Pausenzeiten.</translation>
    </message>
    <message>
        <source>The internal CAN bus could not be set up</source>
        <translation>Der interne CAN-Bus ließ sich nicht konfigurieren</translation>
    </message>
    <message>
        <source>The inlet water is cold</source>
        <translation>Das Zulaufwasser ist kalt</translation>
    </message>
    <message>
        <source>Keep it between 20 and 35 °C, and above the dew point.</source>
        <translation>Halten Sie es zwischen 20 und 35 °C und über dem Taupunkt.</translation>
    </message>
    <message>
        <source>The external blink pulse is too short</source>
        <translation>Der externe Blink-Puls ist zu kurz</translation>
    </message>
    <message>
        <source>Lengthen the pulse at the blink input to 1 ms or more.</source>
        <translation>Verlängern Sie den Puls am Blink-Eingang auf mindestens 1 ms.</translation>
    </message>
    <message>
        <source>The external blink pulse is too long</source>
        <translation>Der externe Blink-Puls ist zu lang</translation>
    </message>
    <message>
        <source>Shorten the pulse at the blink input to 500 ms or less.</source>
        <translation>Verkürzen Sie den Puls am Blink-Eingang auf höchstens 500 ms.</translation>
    </message>
    <message>
        <source>The PWM pulse time is too long</source>
        <translation>Die PWM-Pulszeit ist zu lang</translation>
    </message>
    <message>
        <source>Check frequency, duty and off time under Configuration.</source>
        <translation>Prüfen Sie Frequenz, Tastgrad und Pausenzeit unter „Konfiguration“.</translation>
    </message>
    <message>
        <source>The PWM recipe was not saved</source>
        <translation>Das PWM-Rezept wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Enter the pulse settings again, and check them after the next restart.</source>
        <translation>Geben Sie die Pulseinstellungen erneut ein und prüfen Sie sie nach dem nächsten Neustart.</translation>
    </message>
    <message>
        <source>The EEPROM is written often</source>
        <translation>Das EEPROM wird oft beschrieben</translation>
    </message>
    <message>
        <source>Write settings only when they change; each write wears it.</source>
        <translation>Schreiben Sie Einstellungen nur, wenn sie sich ändern; jeder Schreibvorgang nutzt es ab.</translation>
    </message>
    <message>
        <source>The outputs and their power, as on the type plate.</source>
        <translation>Die Ausgänge und ihre Leistung, wie auf dem Typenschild.</translation>
    </message>
    <message>
        <source>Output 2 would get address 65535, which every unit answers. Use a lower one.</source>
        <translation>Ausgang 2 bekäme die Adresse 65535, auf die jedes Gerät antwortet. Verwenden Sie eine kleinere.</translation>
    </message>
    <message>
        <source>A TruPlasma cannot run at this link&apos;s baud rate. Use 9600, 19200, 38400, 57600 or 115200.</source>
        <translation>Ein TruPlasma unterstützt die Baudrate dieser Verbindung nicht. Verwenden Sie 9600, 19200, 38400, 57600 oder 115200.</translation>
    </message>
    <message>
        <source>Keepalive of output %1</source>
        <translation>Lebenszeichen für Ausgang %1</translation>
    </message>
    <message>
        <source>The unit answers, but output %1 does not at address %2</source>
        <translation>Das Gerät antwortet, aber nicht Ausgang %1 unter Adresse %2</translation>
    </message>
    <message>
        <source>Check the variant in the station file: the 30kW unit has only one output.</source>
        <translation>Prüfen Sie variant in der Stationsdatei: Das 30kW-Gerät hat nur einen Ausgang.</translation>
    </message>
    <message>
        <source>Control was released first.</source>
        <translation>Die Steuerung wurde vorher abgegeben.</translation>
    </message>
    <message>
        <source>A switch-off came first.</source>
        <translation>Ein Ausschaltbefehl kam zuvor.</translation>
    </message>
    <message>
        <source>The unit still reports power. Switch it off at its front panel.</source>
        <translation>Das Gerät meldet noch Leistung. Schalten Sie es an der Frontplatte aus.</translation>
    </message>
    <message>
        <source>The unit did not hand over control. Check that this interface is among its active interfaces.</source>
        <translation>Das Gerät hat die Steuerung nicht übergeben. Prüfen Sie, ob diese Schnittstelle zu seinen aktiven gehört.</translation>
    </message>
    <message>
        <source>The output is on, and the unit does not report its set points. Take control in the window, where you enter all three first, or switch the output off.</source>
        <translation>Der Ausgang ist eingeschaltet, und das Gerät meldet seine Sollwerte nicht. Übernehmen Sie die Steuerung im Fenster, wo Sie zuerst alle drei eingeben, oder schalten Sie den Ausgang aus.</translation>
    </message>
    <message>
        <source>Another control source has taken the output over.</source>
        <translation>Eine andere Steuerquelle hat den Ausgang übernommen.</translation>
    </message>
    <message>
        <source>The interlock is open.</source>
        <translation>Der Interlock ist offen.</translation>
    </message>
    <message>
        <source>An alarm is active. Remove its cause, and reset it.</source>
        <translation>Ein Alarm steht an. Beheben Sie die Ursache und setzen Sie ihn zurück.</translation>
    </message>
    <message>
        <source>The unit did not release its power. Check the Release input of its analog connector.</source>
        <translation>Das Gerät hat die Leistung nicht freigegeben. Prüfen Sie den Eingang „Release“ am Analogstecker.</translation>
    </message>
    <message>
        <source>The mains relays did not close. Check the mains supply.</source>
        <translation>Die Netzrelais haben nicht geschlossen. Prüfen Sie die Netzversorgung.</translation>
    </message>
    <message>
        <source>The unit did not answer.</source>
        <translation>Das Gerät hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>The output has not reported its state for 3 s.</source>
        <translation>Der Ausgang hat seinen Zustand seit 3 s nicht gemeldet.</translation>
    </message>
    <message>
        <source>A newer set point replaced it.</source>
        <translation>Durch einen neueren Sollwert ersetzt.</translation>
    </message>
    <message>
        <source>The unit does not report its nominal values and scales, so no set point can be given.</source>
        <translation>Das Gerät meldet seine Nennwerte und Skalierungen nicht; daher lässt sich kein Sollwert vorgeben.</translation>
    </message>
    <message>
        <source>The unit&apos;s nominal value is %1. Check the variant in the station file.</source>
        <translation>Der Nennwert des Geräts ist %1. Prüfen Sie variant in der Stationsdatei.</translation>
    </message>
    <message>
        <source>It is being sent, but the unit reports a set point of %1.</source>
        <translation>Der Wert wird gesendet, aber das Gerät meldet einen Sollwert von %1.</translation>
    </message>
    <message>
        <source>Its data have stopped changing</source>
        <translation>Die Daten ändern sich nicht mehr</translation>
    </message>
    <message>
        <source>The toggle bit stands still. Check that the unit is on, and that a gateway still reaches it.</source>
        <translation>Das Toggle-Bit steht still. Prüfen Sie, ob das Gerät eingeschaltet ist und ein etwaiges Gateway es noch erreicht.</translation>
    </message>
    <message>
        <source>Release control before you change a scale.</source>
        <translation>Geben Sie die Steuerung ab, bevor Sie eine Skalierung ändern.</translation>
    </message>
    <message>
        <source>The unit set the error bit: the value is out of its range, or it lacks this channel.</source>
        <translation>Das Gerät hat das Fehlerbit gesetzt: Der Wert liegt außerhalb des Bereichs, oder dieser Kanal fehlt.</translation>
    </message>
    <message>
        <source>The output follows whichever of the three set points it reaches first.</source>
        <translation>Der Ausgang folgt dem der drei Sollwerte, den er zuerst erreicht.</translation>
    </message>
    <message>
        <source>Whatever uses the unit&apos;s serial port loses it until it is set to match.</source>
        <translation>Was an der seriellen Schnittstelle des Geräts hängt, verliert die Verbindung, bis es passend eingestellt ist.</translation>
    </message>
    <message>
        <source>Switching PROFIBUS off cuts this connection. An output under control would go off.</source>
        <translation>Das Ausschalten von PROFIBUS trennt diese Verbindung. Ein gesteuerter Ausgang würde abschalten.</translation>
    </message>
    <message>
        <source>PROFIBUS address</source>
        <translation>PROFIBUS-Adresse</translation>
    </message>
    <message>
        <source>The new address applies once the mains have been off. Enter it in the station file then.</source>
        <translation>Die neue Adresse gilt, nachdem das Netz aus war. Tragen Sie sie dann in die Stationsdatei ein.</translation>
    </message>
    <message>
        <source>Float standard</source>
        <translation>Float-Format</translation>
    </message>
    <message>
        <source>Motorola</source>
        <translation>Motorola</translation>
    </message>
    <message>
        <source>Intel</source>
        <translation>Intel</translation>
    </message>
    <message>
        <source>Internal parallel mode</source>
        <translation>Interner Parallelbetrieb</translation>
    </message>
    <message>
        <source>This changes how the unit&apos;s outputs work together. Do it only with both switched off.</source>
        <translation>Das ändert das Zusammenspiel der Ausgänge. Tun Sie es nur, wenn beide ausgeschaltet sind.</translation>
    </message>
    <message>
        <source>PROFIBUS control</source>
        <translation>PROFIBUS steuert</translation>
    </message>
    <message>
        <source>Over-temperature</source>
        <translation>Übertemperatur</translation>
    </message>
    <message>
        <source>Mains fault</source>
        <translation>Netzfehler</translation>
    </message>
    <message>
        <source>FPGA fault</source>
        <translation>FPGA-Fehler</translation>
    </message>
    <message>
        <source>Bipolar</source>
        <translation>Bipolar</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Nominal voltage</source>
        <translation>Nennspannung</translation>
    </message>
    <message>
        <source>Nominal current</source>
        <translation>Nennstrom</translation>
    </message>
    <message>
        <source>Nominal power</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>Pulse A</source>
        <translation>Puls A</translation>
    </message>
    <message>
        <source>Pulse B</source>
        <translation>Puls B</translation>
    </message>
    <message>
        <source>Voltage scale</source>
        <translation>Spannungsskala</translation>
    </message>
    <message>
        <source>Current scale</source>
        <translation>Stromskala</translation>
    </message>
    <message>
        <source>Power scale</source>
        <translation>Leistungsskala</translation>
    </message>
    <message>
        <source>This is the integer that stands for the nominal value. A PLC that expects the old scale would set and read wrong values.</source>
        <translation>Diese ganze Zahl steht für den Nennwert. Eine SPS, die die alte Skalierung erwartet, würde falsche Werte schreiben und lesen.</translation>
    </message>
    <message>
        <source>The unit carried out the command</source>
        <translation>Das Gerät hat den Befehl ausgeführt</translation>
    </message>
    <message>
        <source>The frame&apos;s length reached the unit damaged; check the cable and its shield</source>
        <translation>Die Telegrammlänge kam beschädigt am Gerät an; prüfen Sie Kabel und Schirm</translation>
    </message>
    <message>
        <source>The frame reached the unit with a wrong checksum; check the cable and its shield</source>
        <translation>Das Telegramm kam mit falscher Prüfsumme am Gerät an; prüfen Sie Kabel und Schirm</translation>
    </message>
    <message>
        <source>The unit&apos;s firmware does not know this command</source>
        <translation>Die Firmware des Geräts kennt diesen Befehl nicht</translation>
    </message>
    <message>
        <source>The unit&apos;s firmware does not have this channel</source>
        <translation>Die Firmware des Geräts hat diesen Kanal nicht</translation>
    </message>
    <message>
        <source>The unit failed to store the value in its EEPROM</source>
        <translation>Das Gerät konnte den Wert nicht im EEPROM speichern</translation>
    </message>
    <message>
        <source>The unit runs as a slave and stores no settings; change them on its master</source>
        <translation>Das Gerät läuft als Slave und speichert keine Einstellungen; ändern Sie sie am Master</translation>
    </message>
    <message>
        <source>Writing to the unit&apos;s EEPROM is locked</source>
        <translation>Das EEPROM des Geräts ist schreibgeschützt</translation>
    </message>
    <message>
        <source>The value is above the unit&apos;s upper limit</source>
        <translation>Der Wert liegt über der Obergrenze des Geräts</translation>
    </message>
    <message>
        <source>The value is below the unit&apos;s lower limit</source>
        <translation>Der Wert liegt unter der Untergrenze des Geräts</translation>
    </message>
    <message>
        <source>The unit refused with a code that its manual does not list</source>
        <translation>Das Gerät hat mit einem Code abgelehnt, den sein Handbuch nicht aufführt</translation>
    </message>
    <message>
        <source>%1 (acknowledge %2).</source>
        <translation>%1 (Quittung %2).</translation>
    </message>
    <message>
        <source>The unit did not answer the write, and holds %1.</source>
        <translation>Das Gerät hat das Schreiben nicht beantwortet und steht auf %1.</translation>
    </message>
    <message>
        <source>The unit rounded it to %1.</source>
        <translation>Das Gerät hat auf %1 gerundet.</translation>
    </message>
    <message>
        <source>The unit acknowledged it, but holds %1.</source>
        <translation>Das Gerät hat bestätigt, steht aber auf %1.</translation>
    </message>
    <message>
        <source>The output follows whichever of the three set points it reaches first. The unit does not report them, so they are known only under control.</source>
        <translation>Der Ausgang folgt dem der drei Sollwerte, den er zuerst erreicht. Das Gerät meldet sie nicht; sie sind daher nur bekannt, solange es gesteuert wird.</translation>
    </message>
    <message>
        <source>Pulse of output 1 fits</source>
        <translation>Puls von Ausgang 1 passt</translation>
    </message>
    <message>
        <source>Pulse of output 2 fits</source>
        <translation>Puls von Ausgang 2 passt</translation>
    </message>
    <message>
        <source>Periods are multiples</source>
        <translation>Perioden sind Vielfache</translation>
    </message>
    <message>
        <source>Wrong configuration</source>
        <translation>Falsche Konfiguration</translation>
    </message>
    <message>
        <source>Switching off the interface that this connection uses cuts it, and only the front panel can restore it. An output under control would trip.</source>
        <translation>Wird die Schnittstelle dieser Verbindung ausgeschaltet, bricht sie ab und lässt sich nur an der Frontplatte wiederherstellen. Ein gesteuerter Ausgang würde auslösen.</translation>
    </message>
    <message>
        <source>RS-232</source>
        <translation>RS-232</translation>
    </message>
    <message>
        <source>RS-485</source>
        <translation>RS-485</translation>
    </message>
    <message>
        <source>Analog</source>
        <translation>Analog</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Display</translation>
    </message>
    <message>
        <source>USB</source>
        <translation>USB</translation>
    </message>
    <message>
        <source>Base RS address</source>
        <translation>RS-Basisadresse</translation>
    </message>
    <message>
        <source>The unit will stop answering at its present address, and an output under control would trip. Enter the new address in the station file afterwards.</source>
        <translation>Das Gerät antwortet dann nicht mehr unter seiner jetzigen Adresse, und ein gesteuerter Ausgang würde auslösen. Tragen Sie die neue Adresse danach in die Stationsdatei ein.</translation>
    </message>
    <message>
        <source>RS speed</source>
        <translation>RS-Baudrate</translation>
    </message>
    <message>
        <source>9600 baud</source>
        <translation>9600 Baud</translation>
    </message>
    <message>
        <source>19200 baud</source>
        <translation>19200 Baud</translation>
    </message>
    <message>
        <source>38400 baud</source>
        <translation>38400 Baud</translation>
    </message>
    <message>
        <source>57600 baud</source>
        <translation>57600 Baud</translation>
    </message>
    <message>
        <source>115200 baud</source>
        <translation>115200 Baud</translation>
    </message>
    <message>
        <source>The unit will stop answering at the present speed, and an output under control would trip. Enter the new speed in the station file afterwards.</source>
        <translation>Das Gerät antwortet dann nicht mehr mit der jetzigen Baudrate, und ein gesteuerter Ausgang würde auslösen. Tragen Sie die neue Baudrate danach in die Stationsdatei ein.</translation>
    </message>
    <message>
        <source>Communication time-out</source>
        <translation>Kommunikations-Timeout</translation>
    </message>
    <message>
        <source>How long the unit waits for its control source before it raises an alarm and switches off.</source>
        <translation>So lange wartet das Gerät auf seine Steuerquelle, bevor es Alarm gibt und abschaltet.</translation>
    </message>
    <message>
        <source>A long time-out leaves the output running that long after the connection has failed. A short one can trip it on a slow or shared line.</source>
        <translation>Bei langem Timeout läuft der Ausgang nach einem Verbindungsausfall entsprechend lange weiter. Ein kurzes kann ihn an einer langsamen oder geteilten Leitung auslösen lassen.</translation>
    </message>
    <message>
        <source>Device type</source>
        <translation>Gerätetyp</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>DSP software</source>
        <translation>DSP-Software</translation>
    </message>
    <message>
        <source>FPGA software</source>
        <translation>FPGA-Software</translation>
    </message>
    <message>
        <source>CMPC supply</source>
        <translation>CMPC-Versorgung</translation>
    </message>
    <message>
        <source>+24 V external</source>
        <translation>+24 V extern</translation>
    </message>
    <message>
        <source>Output cores</source>
        <translation>Ausgangskerne</translation>
    </message>
    <message>
        <source>Air at the CMPC</source>
        <translation>Luft am CMPC</translation>
    </message>
    <message>
        <source>Heat exchanger</source>
        <translation>Wärmetauscher</translation>
    </message>
    <message>
        <source>Air at the Crossconn</source>
        <translation>Luft am Crossconn</translation>
    </message>
    <message>
        <source>Water inlet</source>
        <translation>Wasserzulauf</translation>
    </message>
    <message>
        <source>Water outlet</source>
        <translation>Wasserablauf</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Voltage set point</source>
        <translation>Spannungssollwert</translation>
    </message>
    <message>
        <source>Current set point</source>
        <translation>Stromsollwert</translation>
    </message>
    <message>
        <source>Power set point</source>
        <translation>Leistungssollwert</translation>
    </message>
    <message>
        <source>Imax arcs</source>
        <translation>Imax-Arcs</translation>
    </message>
    <message>
        <source>UxI arcs</source>
        <translation>UxI-Arcs</translation>
    </message>
    <message>
        <source>dU arcs</source>
        <translation>dU-Arcs</translation>
    </message>
    <message>
        <source>Usag arcs</source>
        <translation>Usag-Arcs</translation>
    </message>
    <message>
        <source>Arc bursts</source>
        <translation>Arc-Bursts</translation>
    </message>
    <message>
        <source>Arc rate</source>
        <translation>Arc-Rate</translation>
    </message>
    <message>
        <source>Message code</source>
        <translation>Meldungscode</translation>
    </message>
    <message>
        <source>The alarm or warning that the unit reported last; 0 while none is active.</source>
        <translation>Der Alarm oder die Warnung, die das Gerät zuletzt gemeldet hat; 0, solange nichts ansteht.</translation>
    </message>
    <message>
        <source>Message text</source>
        <translation>Meldungstext</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Relays on</source>
        <translation>Relais ein</translation>
    </message>
    <message>
        <source>Power on</source>
        <translation>Leistung ein</translation>
    </message>
    <message>
        <source>Plasma</source>
        <translation>Plasma</translation>
    </message>
    <message>
        <source>RS control</source>
        <translation>RS steuert</translation>
    </message>
    <message>
        <source>Interlock open</source>
        <translation>Interlock offen</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Arc occurred</source>
        <translation>Arc erkannt</translation>
    </message>
    <message>
        <source>Reg U</source>
        <translation>Reg U</translation>
    </message>
    <message>
        <source>Reg I</source>
        <translation>Reg I</translation>
    </message>
    <message>
        <source>Reg P</source>
        <translation>Reg P</translation>
    </message>
    <message>
        <source>Power-off sequence</source>
        <translation>Abschaltsequenz</translation>
    </message>
    <message>
        <source>Message read</source>
        <translation>Meldung gelesen</translation>
    </message>
    <message>
        <source>FPGA bit</source>
        <translation>FPGA-Bit</translation>
    </message>
    <message>
        <source>The manual reads a set bit as OK. That is unconfirmed, so no alarm comes from it.</source>
        <translation>Laut Handbuch heißt ein gesetztes Bit OK. Das ist unbestätigt und löst daher keinen Alarm aus.</translation>
    </message>
    <message>
        <source>Full</source>
        <translation>Full</translation>
    </message>
    <message>
        <source>BiPulse</source>
        <translation>BiPulse</translation>
    </message>
    <message>
        <source>Trapez</source>
        <translation>Trapez</translation>
    </message>
    <message>
        <source>Blink internal</source>
        <translation>Blink intern</translation>
    </message>
    <message>
        <source>Blink external</source>
        <translation>Blink extern</translation>
    </message>
    <message>
        <source>dU detection</source>
        <translation>dU-Erkennung</translation>
    </message>
    <message>
        <source>UxI detection</source>
        <translation>UxI-Erkennung</translation>
    </message>
    <message>
        <source>Imax detection</source>
        <translation>Imax-Erkennung</translation>
    </message>
    <message>
        <source>Usag detection</source>
        <translation>Usag-Erkennung</translation>
    </message>
    <message>
        <source>Arc burst detection</source>
        <translation>Arc-Burst-Erkennung</translation>
    </message>
    <message>
        <source>Opposite pulse</source>
        <translation>Gegenpuls</translation>
    </message>
    <message>
        <source>After a break, go on with the other polarity.</source>
        <translation>Nach einer Pause mit der anderen Polarität fortfahren.</translation>
    </message>
    <message>
        <source>dU threshold</source>
        <translation>dU-Schwelle</translation>
    </message>
    <message>
        <source>A micro arc is a momentary voltage this far below that of the pulse before.</source>
        <translation>Ein Mikro-Arc liegt vor, wenn die Momentanspannung so weit unter der des vorigen Pulses liegt.</translation>
    </message>
    <message>
        <source>Uout sag factor</source>
        <translation>Uout-Einbruchfaktor</translation>
    </message>
    <message>
        <source>A sag is a pulse whose RMS voltage is this far below that of the pulse before.</source>
        <translation>Ein Einbruch ist ein Puls, dessen Effektivspannung so weit unter der des vorigen Pulses liegt.</translation>
    </message>
    <message>
        <source>Micro arc break time</source>
        <translation>Mikro-Arc-Pausenzeit</translation>
    </message>
    <message>
        <source>How long the output pauses after a dU or Usag arc.</source>
        <translation>So lange pausiert der Ausgang nach einem dU- oder Usag-Arc.</translation>
    </message>
    <message>
        <source>Imax threshold</source>
        <translation>Imax-Schwelle</translation>
    </message>
    <message>
        <source>A current above this is an arc. It applies while the Imax offset is 0.</source>
        <translation>Ein Strom darüber ist ein Arc. Gilt, solange der Imax-Offset 0 ist.</translation>
    </message>
    <message>
        <source>Ux threshold</source>
        <translation>Ux-Schwelle</translation>
    </message>
    <message>
        <source>A UxI arc is a voltage below this together with a current above Ix.</source>
        <translation>Ein UxI-Arc ist eine Spannung unter diesem Wert bei einem Strom über Ix.</translation>
    </message>
    <message>
        <source>Ix threshold</source>
        <translation>Ix-Schwelle</translation>
    </message>
    <message>
        <source>A UxI arc is a current above this together with a voltage below Ux.</source>
        <translation>Ein UxI-Arc ist ein Strom über diesem Wert bei einer Spannung unter Ux.</translation>
    </message>
    <message>
        <source>Hard arc break time</source>
        <translation>Hard-Arc-Pausenzeit</translation>
    </message>
    <message>
        <source>How long the output pauses after an Imax or UxI arc.</source>
        <translation>So lange pausiert der Ausgang nach einem Imax- oder UxI-Arc.</translation>
    </message>
    <message>
        <source>Hard arc ramp time</source>
        <translation>Hard-Arc-Rampenzeit</translation>
    </message>
    <message>
        <source>How long the output takes to rise again after that pause.</source>
        <translation>So lange braucht der Ausgang nach dieser Pause zum Hochfahren.</translation>
    </message>
    <message>
        <source>Imax offset</source>
        <translation>Imax-Offset</translation>
    </message>
    <message>
        <source>Above 0, the Imax threshold follows the current set point at this distance.</source>
        <translation>Über 0 folgt die Imax-Schwelle dem Stromsollwert in diesem Abstand.</translation>
    </message>
    <message>
        <source>Arc burst break time</source>
        <translation>Arc-Burst-Pausenzeit</translation>
    </message>
    <message>
        <source>How long the output pauses after a burst.</source>
        <translation>So lange pausiert der Ausgang nach einem Burst.</translation>
    </message>
    <message>
        <source>Number in row</source>
        <translation>Anzahl in Folge</translation>
    </message>
    <message>
        <source>So many arcs in quick succession make a burst.</source>
        <translation>So viele Arcs kurz nacheinander sind ein Burst.</translation>
    </message>
    <message>
        <source>On-time below</source>
        <translation>Ein-Zeit unter</translation>
    </message>
    <message>
        <source>Arcs count towards a burst if the output ran for less than this between them.</source>
        <translation>Arcs zählen zu einem Burst, wenn der Ausgang dazwischen kürzer als diese Zeit lief.</translation>
    </message>
    <message>
        <source>Counter overflow</source>
        <translation>Zählerüberlauf</translation>
    </message>
    <message>
        <source>A full counter starts again from 0.</source>
        <translation>Ein voller Zähler beginnt wieder bei 0.</translation>
    </message>
    <message>
        <source>Micro arc rate</source>
        <translation>Mikro-Arc-Rate</translation>
    </message>
    <message>
        <source>Hard arc rate</source>
        <translation>Hard-Arc-Rate</translation>
    </message>
    <message>
        <source>Initial control source</source>
        <translation>Steuerquelle beim Start</translation>
    </message>
    <message>
        <source>From its next start on, the unit obeys this source.</source>
        <translation>Ab dem nächsten Start folgt das Gerät dieser Quelle.</translation>
    </message>
    <message>
        <source>Actual control source</source>
        <translation>Aktuelle Steuerquelle</translation>
    </message>
    <message>
        <source>This hands the output to that source at once, whose set points and switches then apply. Whoever controls it now loses control.</source>
        <translation>Das übergibt den Ausgang sofort an diese Quelle, deren Sollwerte und Schaltbefehle dann gelten. Wer ihn jetzt steuert, verliert die Steuerung.</translation>
    </message>
    <message>
        <source>Own RS address</source>
        <translation>Eigene RS-Adresse</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Tastgrad</translation>
    </message>
    <message>
        <source>The share of pulse A in both pulses.</source>
        <translation>Der Anteil von Puls A an beiden Pulsen.</translation>
    </message>
    <message>
        <source>Actual frequency</source>
        <translation>Istfrequenz</translation>
    </message>
    <message>
        <source>Actual duty</source>
        <translation>Ist-Tastgrad</translation>
    </message>
    <message>
        <source>Off time</source>
        <translation>Pausenzeit</translation>
    </message>
    <message>
        <source>The pause between the pulses in the modes BiPulse and Trapez.</source>
        <translation>Die Pause zwischen den Pulsen in den Modi BiPulse und Trapez.</translation>
    </message>
    <message>
        <source>Blink mode</source>
        <translation>Blink-Modus</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Internal</source>
        <translation>Intern</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Extern</translation>
    </message>
    <message>
        <source>Blink power on</source>
        <translation>Blink-Ein-Zeit</translation>
    </message>
    <message>
        <source>Blink power off</source>
        <translation>Blink-Aus-Zeit</translation>
    </message>
    <message>
        <source>Blink delay</source>
        <translation>Blink-Verzug</translation>
    </message>
    <message>
        <source>Actual power on</source>
        <translation>Ein-Zeit (Ist)</translation>
    </message>
    <message>
        <source>Actual power off</source>
        <translation>Aus-Zeit (Ist)</translation>
    </message>
    <message>
        <source>Its floats have the other byte order</source>
        <translation>Die Floats haben die andere Byte-Reihenfolge</translation>
    </message>
    <message>
        <source>Its process image stands still</source>
        <translation>Das Prozessabbild steht still</translation>
    </message>
    <message>
        <source>The firmware lacks a channel (the external 24 V)</source>
        <translation>Der Firmware fehlt ein Kanal (die externen 24 V)</translation>
    </message>
    <message>
        <source>The EEPROM is locked</source>
        <translation>Das EEPROM ist gesperrt</translation>
    </message>
    <message>
        <source>The mains voltage sags</source>
        <translation>Die Netzspannung bricht ein</translation>
    </message>
    <message>
        <source>A temperature sensor is not fitted</source>
        <translation>Ein Temperaturfühler ist nicht bestückt</translation>
    </message>
    <message>
        <source>Output %1 arcs heavily</source>
        <translation>Ausgang %1 hat starkes Arcing</translation>
    </message>
    <message>
        <source>Output %1 is short-circuited</source>
        <translation>Ausgang %1 ist kurzgeschlossen</translation>
    </message>
    <message>
        <source>Output %1 has no load</source>
        <translation>Ausgang %1 hat keine Last</translation>
    </message>
    <message>
        <source>Output %1 is run from the front panel</source>
        <translation>Ausgang %1 wird an der Frontplatte bedient</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Byte channel</source>
        <translation>Byte-Kanal</translation>
    </message>
    <message>
        <source>Word channel</source>
        <translation>Wort-Kanal</translation>
    </message>
    <message>
        <source>Double word channel</source>
        <translation>Doppelwort-Kanal</translation>
    </message>
    <message>
        <source>Float channel</source>
        <translation>Float-Kanal</translation>
    </message>
    <message>
        <source>An odd channel writes. Give the even one before it, for reading and for writing.</source>
        <translation>Ein ungerader Kanal schreibt. Geben Sie zum Lesen wie zum Schreiben den geraden davor an.</translation>
    </message>
    <message>
        <source>a set point</source>
        <translation>einen Sollwert</translation>
    </message>
    <message>
        <source>the error list</source>
        <translation>die Fehlerliste</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Run, output %1: %2</source>
        <translation>Betrieb, Ausgang %1: %2</translation>
    </message>
    <message>
        <source>only read</source>
        <translation>nur lesen</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Kennung abfragen</translation>
    </message>
    <message>
        <source>Read the message of output %1</source>
        <translation>Meldung von Ausgang %1 lesen</translation>
    </message>
    <message>
        <source>Read the message of output %1 again</source>
        <translation>Meldung von Ausgang %1 erneut lesen</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>%1 lesen</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>%1 schreiben</translation>
    </message>
    <message>
        <source>Command %1</source>
        <translation>Befehl %1</translation>
    </message>
    <message>
        <source>Status of output %1</source>
        <translation>Status von Ausgang %1</translation>
    </message>
    <message>
        <source>Device type %1</source>
        <translation>Gerätetyp %1</translation>
    </message>
    <message>
        <source>No message</source>
        <translation>Keine Meldung</translation>
    </message>
    <message>
        <source>Message %1: %2</source>
        <translation>Meldung %1: %2</translation>
    </message>
    <message>
        <source>Value of %1</source>
        <translation>Wert von %1</translation>
    </message>
    <message>
        <source>Has written %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
    <message>
        <source>Reply to command %1</source>
        <translation>Antwort auf Befehl %1</translation>
    </message>
    <message>
        <source>control</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>relays on</source>
        <translation>Relais ein</translation>
    </message>
    <message>
        <source>power on</source>
        <translation>Leistung ein</translation>
    </message>
    <message>
        <source>reset counters</source>
        <translation>Zähler zurücksetzen</translation>
    </message>
    <message>
        <source>reset alarms</source>
        <translation>Alarme zurücksetzen</translation>
    </message>
    <message>
        <source>no control bits</source>
        <translation>keine Steuerbits</translation>
    </message>
    <message>
        <source>Check the variant against the type plate: 2x15kW and 2x20kW answer alike.</source>
        <translation>Prüfen Sie die Variante am Typenschild: 2x15kW und 2x20kW antworten gleich.</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, Seriennummer %2</translation>
    </message>
    <message>
        <source>Check the variant against the type plate.</source>
        <translation>Prüfen Sie die Variante am Typenschild.</translation>
    </message>
    <message>
        <source>The unit finds the bus speed itself, and leaves the factory at address 120. It switches its output off when its master falls silent.</source>
        <translation>Das Gerät erkennt die Baudrate des Busses selbst und hat ab Werk die Adresse 120. Es schaltet seinen Ausgang aus, wenn sein Master verstummt.</translation>
    </message>
    <message>
        <source>RS-232: 9-pin D-sub on the rear. The unit receives on pin 2 and sends on pin 3; pin 5 is ground. Use a shielded cable of at most 3 m, with the shield on pin 5 and not on protective earth.
RS-485: a second 9-pin D-sub, two-wire. Pin 3 is A (data +), pin 8 is B (data -), pin 5 is the isolated ground and pin 6 its +5 V. Terminate the two ends of the cable only.
The factory settings are 115200 bit/s, 8N1 and address 1. The port must be among the active interfaces in the unit&apos;s menu.</source>
        <translation>RS-232: 9-poliger D-Sub auf der Rückseite. Das Gerät empfängt an Pin 2 und sendet an Pin 3; Pin 5 ist Masse. Nutzen Sie ein geschirmtes Kabel von höchstens 3 m, mit dem Schirm an Pin 5 und nicht am Schutzleiter.
RS-485: ein zweiter 9-poliger D-Sub, Zweidraht. Pin 3 ist A (Daten +), Pin 8 ist B (Daten -), Pin 5 die getrennte Masse und Pin 6 deren +5 V. Schließen Sie nur die beiden Enden des Kabels ab.
Ab Werk gelten 115200 bit/s, 8N1 und Adresse 1. Der Port muss im Menü des Geräts unter den aktiven Schnittstellen stehen.</translation>
    </message>
    <message>
        <source>output %1: %2</source>
        <translation>Ausgang %1: %2</translation>
    </message>
    <message>
        <source>Integer set points of output %1</source>
        <translation>Ganzzahlige Sollwerte von Ausgang %1</translation>
    </message>
    <message>
        <source>write %1</source>
        <translation>%1 schreiben</translation>
    </message>
    <message>
        <source>read %1</source>
        <translation>%1 lesen</translation>
    </message>
    <message>
        <source>Integer values of output %1</source>
        <translation>Ganzzahlige Istwerte von Ausgang %1</translation>
    </message>
    <message>
        <source>output %1 refuses %2</source>
        <translation>Ausgang %1 lehnt %2 ab</translation>
    </message>
    <message>
        <source>group %1 channel %2</source>
        <translation>Gruppe %1 Kanal %2</translation>
    </message>
    <message>
        <source>%1 (%2). The unit reports &quot;%3&quot;</source>
        <translation>%1 (%2). Das Gerät meldet „%3“</translation>
    </message>
    <message>
        <source>Its code is not known: another message may hide it, and on PROFIBUS the whole list is read only under control. Read it on the front panel.</source>
        <translation>Der Code ist nicht bekannt: Eine andere Meldung kann ihn verdecken, und am PROFIBUS wird die ganze Liste nur bei übernommener Steuerung gelesen. Lesen Sie ihn an der Frontplatte ab.</translation>
    </message>
    <message>
        <source>It was not sent, because the mode, which tells the unit&apos;s series, could not be read.</source>
        <translation>Es wurde nicht gesendet, weil der Modus, an dem die Baureihe zu erkennen ist, nicht gelesen werden konnte.</translation>
    </message>
    <message>
        <source>The unit does not tell which interface has control</source>
        <translation>Das Gerät gibt nicht an, welche Schnittstelle die Steuerung hat</translation>
    </message>
    <message>
        <source>%1 has control, and this cable is on %2</source>
        <translation>%1 hat die Steuerung, und dieses Kabel steckt an %2</translation>
    </message>
    <message>
        <source>%1 has control, and the station file does not say which interface this cable is on</source>
        <translation>%1 hat die Steuerung, und die Stationsdatei gibt nicht an, an welcher Schnittstelle dieses Kabel steckt</translation>
    </message>
    <message>
        <source>This cable is on %1, but the station file says %2</source>
        <translation>Dieses Kabel steckt an %1, aber die Stationsdatei nennt %2</translation>
    </message>
    <message>
        <source>Interface %1</source>
        <translation>Schnittstelle %1</translation>
    </message>
    <message>
        <source>It answers only address 65535, which reaches output 1 and needs a line of its own. Check the variant against the type plate.</source>
        <translation>Es antwortet nur auf Adresse 65535, die Ausgang 1 erreicht und eine eigene Leitung braucht. Vergleichen Sie die Variante mit dem Typenschild.</translation>
    </message>
    <message>
        <source>The unit got no command in time, perhaps before Chamberlain connected. Check the cable and the controlling computer, then reset the alarm.</source>
        <translation>Das Gerät hat nicht rechtzeitig einen Befehl erhalten, vielleicht schon bevor Chamberlain verbunden war. Prüfen Sie das Kabel und den steuernden Rechner, und setzen Sie dann den Alarm zurück.</translation>
    </message>
    <message>
        <source>Which of the unit&apos;s two serial ports this cable is on.</source>
        <translation>An welchem der beiden seriellen Ports des Geräts dieses Kabel steckt.</translation>
    </message>
    <message>
        <source>The unit&apos;s integer scale, where Chamberlain only listens and so cannot ask for it.</source>
        <translation>Die Ganzzahlskala des Geräts, wenn Chamberlain nur mithört und sie daher nicht abfragen kann.</translation>
    </message>
    <message>
        <source>The numbers of the modules that another master has chosen, in its order.</source>
        <translation>Die Nummern der Module, die ein anderer Master gewählt hat, in dessen Reihenfolge.</translation>
    </message>
    <message>
        <source>The byte order of the unit&apos;s floats, where Chamberlain only listens: abcd has the most significant byte first.</source>
        <translation>Die Bytereihenfolge der Gleitkommazahlen des Geräts, wenn Chamberlain nur mithört: Bei abcd kommt das höchstwertige Byte zuerst.</translation>
    </message>
    <message>
        <source>Every unit answers address 65535, so it needs a line of its own. Give each unit on this link its own address.</source>
        <translation>Jedes Gerät antwortet auf Adresse 65535, daher braucht sie eine eigene Leitung. Geben Sie jedem Gerät an dieser Verbindung eine eigene Adresse.</translation>
    </message>
    <message>
        <source>%1. The frame that reads this value also commands, so read_only does not send it.</source>
        <translation>%1. Das Telegramm, das diesen Wert liest, steuert auch, daher wird es mit read_only nicht gesendet.</translation>
    </message>
    <message>
        <source>Correct the device&apos;s interface in the station file.</source>
        <translation>Berichtigen Sie interface für dieses Gerät in der Stationsdatei.</translation>
    </message>
    <message>
        <source>%1, so the output&apos;s values and alarms are not read</source>
        <translation>%1, daher werden die Werte und Alarme des Ausgangs nicht gelesen</translation>
    </message>
    <message>
        <source>%1, so watching may disturb another master</source>
        <translation>%1, daher kann das Beobachten einen anderen Master stören</translation>
    </message>
    <message>
        <source>The frame that reads an output also commands it to be off, and the unit may obey that. If this cable is on that port, give the device interface = &quot;rs232&quot; or &quot;rs485&quot;. Beside another master, use read_only, or listen_only on that master&apos;s line.</source>
        <translation>Das Telegramm, das einen Ausgang liest, befiehlt ihm auch, aus zu sein, und das Gerät könnte dem folgen. Steckt dieses Kabel an jenem Port, geben Sie dem Gerät interface = &quot;rs232&quot; oder &quot;rs485&quot;. Verwenden Sie neben einem anderen Master read_only, oder listen_only an dessen Leitung.</translation>
    </message>
    <message>
        <source>The output is off, but %1 still has control. Choose the control source at the front panel.</source>
        <translation>Der Ausgang ist aus, aber %1 hat noch die Steuerung. Wählen Sie die Steuerquelle an der Frontplatte.</translation>
    </message>
    <message>
        <source>The output is off, but the unit has not told who has control now.</source>
        <translation>Der Ausgang ist aus, aber das Gerät hat nicht angegeben, wer jetzt die Steuerung hat.</translation>
    </message>
    <message>
        <source>The unit has not answered for 2 s, and may have restarted.</source>
        <translation>Das Gerät hat 2 s lang nicht geantwortet und ist möglicherweise neu gestartet.</translation>
    </message>
    <message>
        <source>The output is just being switched off.</source>
        <translation>Der Ausgang wird gerade ausgeschaltet.</translation>
    </message>
    <message>
        <source>The unit reports that it is off, but measures %1 V, %2 A and %3 kW. Treat the output as live.</source>
        <translation>Das Gerät meldet, dass es aus ist, misst aber %1 V, %2 A und %3 kW. Behandeln Sie den Ausgang als spannungsführend.</translation>
    </message>
    <message>
        <source>Module %1</source>
        <translation>Modul %1</translation>
    </message>
    <message>
        <source>List the modules of the PLC&apos;s project in its order in the station file, such as modules = [1, 6, 16, 12, 14, 20], or keep listening while the PLC or the unit restarts.</source>
        <translation>Tragen Sie die Module des SPS-Projekts in dessen Reihenfolge in die Stationsdatei ein, etwa modules = [1, 6, 16, 12, 14, 20], oder hören Sie weiter mit, während die SPS oder das Gerät neu startet.</translation>
    </message>
    <message>
        <source>The order of the modules of %1 is not known, so no value is shown.</source>
        <translation>Die Reihenfolge der Module von %1 ist nicht bekannt, daher wird kein Wert angezeigt.</translation>
    </message>
    <message>
        <source>%1 exchanges %2 bytes of outputs and %3 of inputs, but its modules have %4 and %5.</source>
        <translation>%1 tauscht %2 Bytes Ausgangsdaten und %3 Bytes Eingangsdaten aus, aber seine Module haben %4 und %5.</translation>
    </message>
    <message>
        <source>The manual does not give the length of module %1, so the places of the others are not known. Check the number against the PLC&apos;s project.</source>
        <translation>Das Handbuch nennt die Länge von Modul %1 nicht, daher ist die Lage der anderen nicht bekannt. Vergleichen Sie die Nummer mit dem SPS-Projekt.</translation>
    </message>
    <message>
        <source>None of these modules has inputs. List all of the PLC&apos;s modules, in its order.</source>
        <translation>Keines dieser Module hat Eingangsdaten. Tragen Sie alle Module der SPS in deren Reihenfolge ein.</translation>
    </message>
    <message>
        <source>These modules need more than the 244 bytes that a PROFIBUS image can have.</source>
        <translation>Diese Module brauchen mehr als die 244 Bytes, die ein PROFIBUS-Abbild haben kann.</translation>
    </message>
    <message>
        <source>Chamberlain can only watch through other modules than its own. Set listen_only = true on the link, or read_only = true behind a gateway, or remove modules.</source>
        <translation>Mit anderen als den eigenen Modulen kann Chamberlain nur beobachten. Setzen Sie listen_only = true an der Verbindung oder read_only = true hinter einem Gateway, oder entfernen Sie modules.</translation>
    </message>
    <message>
        <source>The byte order of the unit&apos;s floats is not known. Give float_order in the station file.</source>
        <translation>Die Bytereihenfolge der Gleitkommazahlen des Geräts ist nicht bekannt. Geben Sie float_order in der Stationsdatei an.</translation>
    </message>
    <message>
        <source>The other master has not read the scale of this value. Give %1 in the station file.</source>
        <translation>Der andere Master hat die Skala dieses Werts nicht gelesen. Geben Sie %1 in der Stationsdatei an.</translation>
    </message>
    <message>
        <source>The other master does not read this value.</source>
        <translation>Der andere Master liest diesen Wert nicht.</translation>
    </message>
    <message>
        <source>A gateway does not tell it. List the modules that it is set up with in the station file. Chamberlain&apos;s own are modules = [%1].</source>
        <translation>Ein Gateway gibt sie nicht an. Nennen Sie in der Stationsdatei die Module, mit denen es eingerichtet ist. Chamberlains eigene sind modules = [%1].</translation>
    </message>
    <message>
        <source>The other master has stopped reading this output.</source>
        <translation>Der andere Master liest diesen Ausgang nicht mehr.</translation>
    </message>
    <message>
        <source>The unit seems to be of another series than the G2.1 PECVD: it reports mode %1</source>
        <translation>Das Gerät scheint einer anderen Baureihe als G2.1 PECVD anzugehören: Es meldet Modus %1</translation>
    </message>
    <message>
        <source>Set its mode, frequency and off time at the front panel. Chamberlain&apos;s ranges and mode lamps may not fit it, so check its type plate.</source>
        <translation>Stellen Sie Modus, Frequenz und Pausenzeit an der Frontplatte ein. Die Bereiche und Modusanzeigen von Chamberlain passen vielleicht nicht; prüfen Sie das Typenschild.</translation>
    </message>
    <message>
        <source>The unit seems to be of another series, in which this setting means something else. Use its front panel.</source>
        <translation>Das Gerät scheint einer anderen Baureihe anzugehören, in der diese Einstellung etwas anderes bedeutet. Verwenden Sie seine Frontplatte.</translation>
    </message>
    <message>
        <source>The mean value.</source>
        <translation>Der Mittelwert.</translation>
    </message>
    <message>
        <source>Peak current</source>
        <translation>Spitzenstrom</translation>
    </message>
    <message>
        <source>Voltage and power are means, so voltage times current is not the power.</source>
        <translation>Spannung und Leistung sind Mittelwerte, daher ergibt Spannung mal Strom nicht die Leistung.</translation>
    </message>
    <message>
        <source>It is of the other series, and in a DC mode</source>
        <translation>Es gehört zur anderen Baureihe und ist in einem DC-Modus</translation>
    </message>
    <message>
        <source>It obeys both serial ports while either has control</source>
        <translation>Es folgt beiden seriellen Ports, solange einer die Steuerung hat</translation>
    </message>
    <message>
        <source>Output %1 is run from the analog connector</source>
        <translation>Ausgang %1 wird über den Analoganschluss betrieben</translation>
    </message>
    <message>
        <source>Output %1 is run over a serial port</source>
        <translation>Ausgang %1 wird über einen seriellen Port betrieben</translation>
    </message>
    <message>
        <source>Output %1 is run over the other serial port</source>
        <translation>Ausgang %1 wird über den anderen seriellen Port betrieben</translation>
    </message>
    <message>
        <source>Output %1 is run over PROFIBUS</source>
        <translation>Ausgang %1 wird über PROFIBUS betrieben</translation>
    </message>
    <message>
        <source>A release does not hand control back</source>
        <translation>Beim Abgeben behält die Schnittstelle die Steuerung</translation>
    </message>
    <message>
        <source>Output %1 keeps its voltage when it is off</source>
        <translation>Ausgang %1 behält im ausgeschalteten Zustand seine Spannung</translation>
    </message>
</context>
<context>
    <name>Values</name>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither true nor false.</source>
        <translation>„%1“ ist weder true noch false.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>This value has no unit; leave out &quot;%1&quot;.</source>
        <translation>Dieser Wert hat keine Einheit; lassen Sie „%1“ weg.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not convert to %2.</source>
        <translation>„%1“ lässt sich nicht in %2 umrechnen.</translation>
    </message>
    <message>
        <source>This signal is text, not a number.</source>
        <translation>Dieses Signal ist Text, keine Zahl.</translation>
    </message>
    <message>
        <source>The value is not a finite number.</source>
        <translation>Der Wert ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>%1 is outside the range of %2 to %3.</source>
        <translation>%1 liegt außerhalb des Bereichs von %2 bis %3.</translation>
    </message>
    <message>
        <source>%1 is not a whole number.</source>
        <translation>%1 ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Write a number and a unit: 300ms, 10s, 5min, 2h or 1d.</source>
        <translation>„%1“ ist keine Zeit. Schreiben Sie Zahl und Einheit: 300ms, 10s, 5min, 2h oder 1d.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is longer than the limit of ten years.</source>
        <translation>„%1“ ist länger als die zulässigen zehn Jahre.</translation>
    </message>
</context>
<context>
    <name>Wear</name>
    <message>
        <source>Each write of %1 goes into the device&apos;s EEPROM and wears it. So this ramp moves in no more than %2 steps.</source>
        <translation>Jedes Schreiben von %1 geht ins EEPROM des Geräts und nutzt es ab. Diese Rampe hat deshalb höchstens %2 Stufen.</translation>
    </message>
    <message>
        <source>The run writes %1 up to %2 times, which may wear the device&apos;s EEPROM.</source>
        <translation>Der Lauf schreibt %1 bis zu %2-mal. Das kann das EEPROM des Geräts abnutzen.</translation>
    </message>
    <message>
        <source>The limit is %1.</source>
        <translation>Die Grenze liegt bei %1.</translation>
    </message>
    <message>
        <source>After the first %1, they are a second apart.</source>
        <translation>Nach den ersten %1 liegt jeweils eine Sekunde dazwischen.</translation>
    </message>
</context>
<context>
    <name>Writer</name>
    <message>
        <source>%1 cannot be created: its folder does not exist.</source>
        <translation>%1 lässt sich nicht anlegen: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 ist keine Datei.</translation>
    </message>
    <message>
        <source>%1 cannot be written. Check that you may write to its folder and that the disk is not full.</source>
        <translation>%1 lässt sich nicht schreiben. Prüfen Sie die Schreibrechte für den Ordner, und ob der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>%1 is being written by %2 (process %3 on %4). Stop that, or use another history.</source>
        <translation>%1 wird gerade von %2 geschrieben (Prozess %3 auf %4). Beenden Sie diesen, oder verwenden Sie eine andere Historie.</translation>
    </message>
    <message>
        <source>%1 is being written by another program.</source>
        <translation>%1 wird gerade von einem anderen Programm geschrieben.</translation>
    </message>
    <message>
        <source>%1 was moved while it was being opened.</source>
        <translation>%1 wurde während des Öffnens verschoben.</translation>
    </message>
</context>
<context>
    <name>app::SleepInhibitor</name>
    <message>
        <source>logind does not answer.</source>
        <translation>logind antwortet nicht.</translation>
    </message>
    <message>
        <source>A station is being recorded.</source>
        <translation>Eine Station wird aufgezeichnet.</translation>
    </message>
    <message>
        <source>Equipment is under control.</source>
        <translation>Geräte werden gesteuert.</translation>
    </message>
    <message>
        <source>The computer could not be kept from sleeping, which would end control and recording (%1). Switch off its automatic suspend.</source>
        <translation>Der Ruhezustand des Rechners ließ sich nicht sperren; er würde Steuerung und Aufzeichnung beenden (%1). Schalten Sie den automatischen Ruhezustand aus.</translation>
    </message>
</context>
<context>
    <name>app::Station</name>
    <message>
        <source>end of the program</source>
        <translation>Programmende</translation>
    </message>
    <message>
        <source>The link is connected again.</source>
        <translation>Die Verbindung ist wiederhergestellt.</translation>
    </message>
    <message>
        <source>The link is disconnected, and its port is free.</source>
        <translation>Die Verbindung ist getrennt, ihr Port ist frei.</translation>
    </message>
    <message>
        <source>Its devices are not watched or recorded. Connect it in the Station menu.</source>
        <translation>Ihre Geräte werden weder beobachtet noch aufgezeichnet. Verbinden Sie sie im Menü „Station“.</translation>
    </message>
    <message>
        <source>The link is disconnected.</source>
        <translation>Die Verbindung ist getrennt.</translation>
    </message>
    <message>
        <source>The program was held up, and %1 events went only into the history, not to the screen or a run.</source>
        <translation>Das Programm wurde aufgehalten, und %1 Ereignisse gingen nur in die Historie, nicht auf den Bildschirm oder in einen Lauf.</translation>
    </message>
</context>
<context>
    <name>app::Termination</name>
    <message>
        <source>Ctrl-Z is ignored while a station is open, since nothing would watch the equipment or switch it off. Ctrl-C ends the program.</source>
        <translation>Strg+Z wird ignoriert, solange eine Station geöffnet ist, denn nichts würde die Geräte überwachen oder ausschalten. Strg+C beendet das Programm.</translation>
    </message>
</context>
<context>
    <name>app::alarms::Supervisor</name>
    <message>
        <source>This file keeps acknowledgements and shelves over a restart. Alarms are raised and recorded without it.</source>
        <translation>Diese Datei bewahrt Quittierungen und Zurückstellungen über einen Neustart. Alarme werden auch ohne sie gemeldet und aufgezeichnet.</translation>
    </message>
    <message>
        <source>This file keeps the limit alarms that were set in the window. Under Limits on the Alarms page, check that those you need are there.</source>
        <translation>Diese Datei bewahrt die im Fenster eingerichteten Grenzwertalarme. Prüfen Sie auf der Seite Alarme unter Grenzwerte, ob die nötigen vorhanden sind.</translation>
    </message>
    <message>
        <source>Limit alarm added: %1</source>
        <translation>Grenzwertalarm hinzugefügt: %1</translation>
    </message>
    <message>
        <source>Limit alarm changed: %1</source>
        <translation>Grenzwertalarm geändert: %1</translation>
    </message>
    <message>
        <source>Limit alarm removed: %1</source>
        <translation>Grenzwertalarm entfernt: %1</translation>
    </message>
</context>
<context>
    <name>app::gui::AlarmList</name>
    <message>
        <source>Shelved, active</source>
        <translation>Zurückgestellt, steht an</translation>
    </message>
    <message>
        <source>Shelved, returned</source>
        <translation>Zurückgestellt, gegangen</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>quittiert</translation>
    </message>
    <message>
        <source>not acknowledged</source>
        <translation>unquittiert</translation>
    </message>
    <message>
        <source>Hidden by a loss</source>
        <translation>Durch Ausfall verdeckt</translation>
    </message>
    <message>
        <source>Last seen active</source>
        <translation>Zuletzt anstehend</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Anstehend</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Gegangen</translation>
    </message>
    <message>
        <source>First of a burst</source>
        <translation>Erstmeldung</translation>
    </message>
    <message>
        <source>or earlier</source>
        <translation>oder früher</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Verbindung %1</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Cause, and what to check</source>
        <translation>Ursache, und was zu prüfen ist</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Raised %1 times, last at %2.</source>
        <translation>%1-mal gekommen, zuletzt %2.</translation>
    </message>
    <message>
        <source>Active since %1.</source>
        <translation>Steht an seit %1.</translation>
    </message>
    <message>
        <source>Raised at %1.</source>
        <translation>Gekommen: %1.</translation>
    </message>
    <message>
        <source>It was there when watching began.</source>
        <translation>Er stand schon zu Beginn der Beobachtung an.</translation>
    </message>
    <message>
        <source>It came first in a burst of alarms, so look here first.</source>
        <translation>Er kam als erster eines Alarmschwalls; suchen Sie also zuerst hier.</translation>
    </message>
    <message>
        <source>Returned at %1.</source>
        <translation>Gegangen: %1.</translation>
    </message>
    <message>
        <source>Acknowledged at %1.</source>
        <translation>Quittiert: %1.</translation>
    </message>
    <message>
        <source>Its device does not answer, so its state is unknown.</source>
        <translation>Sein Gerät antwortet nicht, daher ist sein Zustand unbekannt.</translation>
    </message>
    <message>
        <source>It has not been reported again yet.</source>
        <translation>Er wurde noch nicht wieder gemeldet.</translation>
    </message>
</context>
<context>
    <name>app::gui::AlarmListView</name>
    <message>
        <source>The list has room for %1 alarms, and some are left out. The journal has them.</source>
        <translation>Die Liste fasst %1 Alarme, und einige fehlen. Sie stehen im Journal.</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Show the trend around this moment</source>
        <translation>Trend um diesen Zeitpunkt zeigen</translation>
    </message>
    <message>
        <source>No alarm is active or waits to be acknowledged. Past ones are in the journal.</source>
        <translation>Kein Alarm steht an oder wartet auf Quittierung. Frühere stehen im Journal.</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Alle quittieren</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>Unshelve</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>For 15 minutes</source>
        <translation>Für 15 Minuten</translation>
    </message>
    <message>
        <source>For 1 hour</source>
        <translation>Für 1 Stunde</translation>
    </message>
    <message>
        <source>For 8 hours</source>
        <translation>Für 8 Stunden</translation>
    </message>
    <message>
        <source>For 24 hours</source>
        <translation>Für 24 Stunden</translation>
    </message>
    <message>
        <source>Show the trend</source>
        <translation>Trend zeigen</translation>
    </message>
    <message>
        <source>Shows the values around this moment.</source>
        <translation>Zeigt die Werte um diesen Zeitpunkt.</translation>
    </message>
    <message>
        <source>Reset in the device</source>
        <translation>Im Gerät zurücksetzen</translation>
    </message>
    <message>
        <source>Says that you have seen it. Nothing is sent to the device.</source>
        <translation>Bestätigt, dass Sie ihn gesehen haben. An das Gerät wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Select an alarm that is not acknowledged.</source>
        <translation>Wählen Sie einen unquittierten Alarm.</translation>
    </message>
    <message>
        <source>No alarm waits to be acknowledged.</source>
        <translation>Kein Alarm wartet auf Quittierung.</translation>
    </message>
    <message>
        <source>Select an alarm first.</source>
        <translation>Wählen Sie zuerst einen Alarm.</translation>
    </message>
    <message>
        <source>Keeps it out of the banner and the sound for a time. It is still recorded.</source>
        <translation>Hält ihn eine Zeit lang aus Alarmzeile und Signalton heraus. Er wird weiter aufgezeichnet.</translation>
    </message>
    <message>
        <source>Select a shelved alarm.</source>
        <translation>Wählen Sie einen zurückgestellten Alarm.</translation>
    </message>
    <message>
        <source>Selected alarms: %1</source>
        <translation>Gewählte Alarme: %1</translation>
    </message>
    <message>
        <source>It acknowledges nothing in this list.</source>
        <translation>In dieser Liste wird dadurch nichts quittiert.</translation>
    </message>
</context>
<context>
    <name>app::gui::AlarmViews</name>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>%1 active, %2 new</source>
        <translation>%1 anstehend, %2 neu</translation>
    </message>
    <message>
        <source>%1 active</source>
        <translation>%1 anstehend</translation>
    </message>
    <message>
        <source>%1 to acknowledge</source>
        <translation>%1 zu quittieren</translation>
    </message>
    <message>
        <source>%1 shelved</source>
        <translation>%1 zurückgestellt</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Signalton</translation>
    </message>
    <message>
        <source>Repeats a tone every five seconds while an alarm is not acknowledged.</source>
        <translation>Wiederholt alle fünf Sekunden einen Ton, solange ein Alarm unquittiert ist.</translation>
    </message>
    <message>
        <source>Neither pacat nor aplay could play the tone, so the desktop&apos;s bell is used. Check that you can hear it.</source>
        <translation>Weder pacat noch aplay konnte den Ton abspielen, daher wird der Systemton genutzt. Prüfen Sie, ob Sie ihn hören.</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Ton aus</translation>
    </message>
    <message>
        <source>Nothing is sounding.</source>
        <translation>Es ertönt gerade nichts.</translation>
    </message>
    <message>
        <source>Stops the tone until the next alarm, and acknowledges nothing.</source>
        <translation>Stoppt den Ton bis zum nächsten Alarm und quittiert nichts.</translation>
    </message>
</context>
<context>
    <name>app::gui::BundleDialog</name>
    <message>
        <source>Support %1</source>
        <translation>Support %1</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Do not wait for the settings</source>
        <translation>Nicht auf Einstellungen warten</translation>
    </message>
    <message>
        <source>Save bundle</source>
        <translation>Paket speichern</translation>
    </message>
    <message>
        <source>Support bundle</source>
        <translation>Supportpaket</translation>
    </message>
    <message>
        <source>What did you see, when, and what was changed before?</source>
        <translation>Was haben Sie wann beobachtet, und was wurde zuvor geändert?</translation>
    </message>
    <message>
        <source>What happened (optional)</source>
        <translation>Was geschehen ist (optional)</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>One zip file for a service desk: versions, the station file, identities, settings, link health, recent traffic, the journal, the last hour of the history and the program&apos;s log. Devices need not answer. Nothing is changed, and nothing is sent anywhere.</source>
        <translation>Eine ZIP-Datei für den Service: Versionen, Stationsdatei, Kennungen, Einstellungen, Verbindungsqualität, die letzten Telegramme, das Journal, die letzte Stunde der Historie und das Protokoll des Programms. Die Geräte müssen nicht antworten. Nichts wird geändert, und nichts wird verschickt.</translation>
    </message>
    <message>
        <source>Zip archive</source>
        <translation>ZIP-Archiv</translation>
    </message>
    <message>
        <source>Name the file.</source>
        <translation>Geben Sie die Datei an.</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>Vorhandenes ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Reading the settings…</source>
        <translation>Einstellungen werden gelesen…</translation>
    </message>
    <message>
        <source>Packing…</source>
        <translation>Wird gepackt…</translation>
    </message>
    <message>
        <source>The bundle is in %1 (%2).</source>
        <translation>Das Paket liegt in %1 (%2).</translation>
    </message>
    <message>
        <source>Its summary says what could not be read, and why.</source>
        <translation>Seine Übersicht nennt, was nicht lesbar war, und warum.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>app::gui::DiagnosticsPage</name>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Support bundle…</source>
        <translation>Supportpaket…</translation>
    </message>
    <message>
        <source>Saves the state of the links, their recent traffic, the journal and the settings in one file.</source>
        <translation>Speichert den Zustand der Verbindungen, ihre letzten Telegramme, das Journal und die Einstellungen in einer Datei.</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Telegramme</translation>
    </message>
    <message>
        <source>Raw access</source>
        <translation>Direktzugriff</translation>
    </message>
</context>
<context>
    <name>app::gui::DifferenceTable</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
</context>
<context>
    <name>app::gui::ExportDialog</name>
    <message>
        <source>Also the events, in a second file</source>
        <translation>Auch die Ereignisse, in einer zweiten Datei</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>CSV exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>As shown in the trend</source>
        <translation>Wie im Trend angezeigt</translation>
    </message>
    <message>
        <source>The last hour</source>
        <translation>Die letzte Stunde</translation>
    </message>
    <message>
        <source>The last 24 hours</source>
        <translation>Die letzten 24 Stunden</translation>
    </message>
    <message>
        <source>The whole history</source>
        <translation>Die ganze Historie</translation>
    </message>
    <message>
        <source>As entered</source>
        <translation>Wie eingegeben</translation>
    </message>
    <message>
        <source>One for each sample time</source>
        <translation>Eine je Abtastzeitpunkt</translation>
    </message>
    <message>
        <source>On a time grid, every</source>
        <translation>Im Zeitraster, alle</translation>
    </message>
    <message>
        <source>Standard: comma, decimal point, ISO 8601</source>
        <translation>Standard: Komma, Dezimalpunkt, ISO 8601</translation>
    </message>
    <message>
        <source>German Excel: semicolon, decimal comma</source>
        <translation>Deutsches Excel: Semikolon, Dezimalkomma</translation>
    </message>
    <message>
        <source>The step of the time grid, such as 100 ms, 1 s or 5 min.</source>
        <translation>Die Schrittweite des Zeitrasters, etwa 100 ms, 1 s oder 5 min.</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Tick at least one signal.</source>
        <translation>Wählen Sie mindestens ein Signal.</translation>
    </message>
    <message>
        <source>The range ends before it starts.</source>
        <translation>Der Bereich endet vor seinem Anfang.</translation>
    </message>
    <message>
        <source>The step must be at least 1 ms.</source>
        <translation>Die Schrittweite muss mindestens 1 ms sein.</translation>
    </message>
    <message>
        <source>Nothing was recorded in that range.</source>
        <translation>In diesem Bereich wurde nichts aufgezeichnet.</translation>
    </message>
    <message>
        <source>Name the file.</source>
        <translation>Geben Sie die Datei an.</translation>
    </message>
    <message>
        <source>Replace what is there?</source>
        <translation>Vorhandenes ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft…</translation>
    </message>
    <message>
        <source>Rows written to %1: %2.</source>
        <translation>In %1 geschriebene Zeilen: %2.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>app::gui::FaultMenu</name>
    <message>
        <source>F&amp;aults</source>
        <translation>Stö&amp;rungen</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Verbindung %1</translation>
    </message>
    <message>
        <source>&amp;Clear all faults</source>
        <translation>&amp;Alle Störungen aufheben</translation>
    </message>
</context>
<context>
    <name>app::gui::HistoryPages</name>
    <message>
        <source>Your settings will not be kept</source>
        <translation>Ihre Einstellungen werden nicht gespeichert</translation>
    </message>
</context>
<context>
    <name>app::gui::HistoryViews</name>
    <message>
        <source>Not recording</source>
        <translation>Keine Aufzeichnung</translation>
    </message>
    <message>
        <source>Recording to %1 · %2</source>
        <translation>Aufzeichnung in %1 · %2</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Oscilloscope</source>
        <translation>Oszilloskop</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>&amp;Back up the history…</source>
        <translation>Historie &amp;kopieren…</translation>
    </message>
    <message>
        <source>&amp;Archive the history…</source>
        <translation>Historie a&amp;rchivieren…</translation>
    </message>
</context>
<context>
    <name>app::gui::ImportDialog</name>
    <message>
        <source>Undo…</source>
        <translation>Rückgängig…</translation>
    </message>
    <message>
        <source>Open the history</source>
        <translation>Historie öffnen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import a log</source>
        <translation>Logdatei importieren</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Imports in this history</source>
        <translation>Importe in dieser Historie</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>%1: %2 values from %3, imported %4</source>
        <translation>%1: %2 Werte aus %3, importiert am %4</translation>
    </message>
    <message>
        <source>Choose a file and a history.</source>
        <translation>Wählen Sie eine Datei und eine Historie.</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Die Datei wird gelesen…</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 ist keine Datei.</translation>
    </message>
    <message>
        <source>%1 is being recorded, and takes no import meanwhile. Choose another history, or close the station first.</source>
        <translation>In %1 wird gerade aufgezeichnet, daher ist kein Import möglich. Wählen Sie eine andere Historie, oder schließen Sie zuerst die Station.</translation>
    </message>
    <message>
        <source>The file cannot be imported like this.</source>
        <translation>So lässt sich die Datei nicht importieren.</translation>
    </message>
    <message>
        <source>Values to import: %1. Already in the history: %2. Nothing has been written yet.</source>
        <translation>Zu importierende Werte: %1. Schon in der Historie: %2. Noch wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Import läuft…</translation>
    </message>
    <message>
        <source>Values imported: %1.</source>
        <translation>Importierte Werte: %1.</translation>
    </message>
    <message>
        <source>Undo this import?</source>
        <translation>Diesen Import rückgängig machen?</translation>
    </message>
    <message>
        <source>The values that came from %1 are taken out of the history. All others stay.</source>
        <translation>Die Werte aus %1 werden aus der Historie entfernt. Alle anderen bleiben.</translation>
    </message>
    <message>
        <source>Undo the import</source>
        <translation>Import rückgängig machen</translation>
    </message>
    <message>
        <source>Undoing the import…</source>
        <translation>Der Import wird rückgängig gemacht…</translation>
    </message>
</context>
<context>
    <name>app::gui::ImportForm</name>
    <message>
        <source>A logger&apos;s text file, such as .csv, .txt, .log, .dat or .lvm</source>
        <translation>Die Textdatei eines Loggers, etwa .csv, .txt, .log, .dat oder .lvm</translation>
    </message>
    <message>
        <source>It is created if it is missing</source>
        <translation>Sie wird angelegt, wenn sie fehlt</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Wie in der Datei</translation>
    </message>
    <message>
        <source>The file&apos;s, or else this computer&apos;s</source>
        <translation>Die der Datei, sonst die dieses Rechners</translation>
    </message>
    <message>
        <source>Day first (dmy)</source>
        <translation>Tag zuerst (dmy)</translation>
    </message>
    <message>
        <source>Month first (mdy)</source>
        <translation>Monat zuerst (mdy)</translation>
    </message>
    <message>
        <source>Year first (ymd)</source>
        <translation>Jahr zuerst (ymd)</translation>
    </message>
    <message>
        <source>1970 (unix)</source>
        <translation>1970 (unix)</translation>
    </message>
    <message>
        <source>1904 (LabVIEW)</source>
        <translation>1904 (LabVIEW)</translation>
    </message>
    <message>
        <source>Day numbers (spreadsheet)</source>
        <translation>Tageszahlen (spreadsheet)</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Choose the file to import</source>
        <translation>Datei für den Import wählen</translation>
    </message>
    <message>
        <source>Logs (*.csv *.tsv *.txt *.log *.dat *.lvm)</source>
        <translation>Logdateien (*.csv *.tsv *.txt *.log *.dat *.lvm)</translation>
    </message>
    <message>
        <source>Into the history</source>
        <translation>In die Historie</translation>
    </message>
    <message>
        <source>Choose the history</source>
        <translation>Historie wählen</translation>
    </message>
    <message>
        <source>Histories (*.history)</source>
        <translation>Historien (*.history)</translation>
    </message>
    <message>
        <source>Prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Epoche</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Names the signals PREFIX.COLUMN, to keep them apart from others.</source>
        <translation>Nennt die Signale PRÄFIX.SPALTE, um sie von anderen getrennt zu halten.</translation>
    </message>
    <message>
        <source>When elapsed time began, such as 2026-03-01 14:30:00.</source>
        <translation>Ab wann die verstrichene Zeit zählt, etwa 2026-03-01 14:30:00.</translation>
    </message>
    <message>
        <source>Such as Europe/Berlin, UTC or UTC+01:00.</source>
        <translation>Etwa Europe/Berlin, UTC oder UTC+01:00.</translation>
    </message>
    <message>
        <source>Find out</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>app::gui::ImportPreview</name>
    <message>
        <source>The file</source>
        <translation>Die Datei</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Check this before you import</source>
        <translation>Bitte vor dem Import prüfen</translation>
    </message>
    <message>
        <source>Nothing was written</source>
        <translation>Es wurde nichts geschrieben</translation>
    </message>
</context>
<context>
    <name>app::gui::JournalView</name>
    <message>
        <source>All events</source>
        <translation>Alle Ereignisse</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Alarms raised</source>
        <translation>Gekommene Alarme</translation>
    </message>
    <message>
        <source>Acknowledged and shelved</source>
        <translation>Quittiert und zurückgestellt</translation>
    </message>
    <message>
        <source>Writes and commands</source>
        <translation>Schreibvorgänge und Befehle</translation>
    </message>
    <message>
        <source>Link events</source>
        <translation>Verbindungsereignisse</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Auslöser</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Show the trend around this moment</source>
        <translation>Trend um diesen Zeitpunkt zeigen</translation>
    </message>
    <message>
        <source>Kind of event</source>
        <translation>Art des Ereignisses</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Gesamte Zeit</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Letzte 24 Stunden</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>From, to</source>
        <translation>Von, bis</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Search source, text and origin</source>
        <translation>Quelle, Text, Auslöser suchen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Writes every event that passes the filter as CSV.</source>
        <translation>Schreibt jedes Ereignis, das zum Filter passt, als CSV.</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>CSV for German Excel</source>
        <translation>CSV für deutsches Excel</translation>
    </message>
    <message>
        <source>No event passes the filter.</source>
        <translation>Kein Ereignis passt zum Filter.</translation>
    </message>
    <message>
        <source>Events: %1, back to %2. Choose a period to see older ones; an export has all.</source>
        <translation>Ereignisse: %1, zurück bis %2. Für ältere wählen Sie einen Zeitraum; ein Export enthält alle.</translation>
    </message>
    <message>
        <source>Events: %1</source>
        <translation>Ereignisse: %1</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft…</translation>
    </message>
    <message>
        <source>Events written to %1: %2</source>
        <translation>In %1 geschriebene Ereignisse: %2</translation>
    </message>
    <message>
        <source>The journal was not exported</source>
        <translation>Das Journal wurde nicht exportiert</translation>
    </message>
    <message>
        <source>The journal may be incomplete</source>
        <translation>Das Journal ist möglicherweise unvollständig</translation>
    </message>
</context>
<context>
    <name>app::gui::Launcher</name>
    <message>
        <source>Open station or recording</source>
        <translation>Station oder Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Notes on the station file</source>
        <translation>Hinweise zur Stationsdatei</translation>
    </message>
    <message>
        <source>This could not be opened</source>
        <translation>Das ließ sich nicht öffnen</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Another station is being edited</source>
        <translation>Eine andere Station wird gerade bearbeitet</translation>
    </message>
    <message>
        <source>Save or close this one first.</source>
        <translation>Speichern oder schließen Sie diese zuerst.</translation>
    </message>
    <message>
        <source>Chamberlain was started with --simulate, so it opens no port of this computer.</source>
        <translation>Chamberlain wurde mit --simulate gestartet und öffnet daher keinen Port dieses Rechners.</translation>
    </message>
    <message>
        <source>The open station uses this port. Disconnect its link %1 in the Station menu first.</source>
        <translation>Die geöffnete Station nutzt diesen Port. Trennen Sie zuerst ihre Verbindung %1 im Menü Station.</translation>
    </message>
    <message>
        <source>Edit this file</source>
        <translation>Diese Datei bearbeiten</translation>
    </message>
    <message>
        <source>Recordings (*.history *.pcapng *.pcap *.asc *.log);;All files (*)</source>
        <translation>Aufzeichnungen (*.history *.pcapng *.pcap *.asc *.log);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Stations and recordings (*.toml *.history *.pcapng *.pcap *.asc *.log);;All files (*)</source>
        <translation>Stationen und Aufzeichnungen (*.toml *.history *.pcapng *.pcap *.asc *.log);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>app::gui::LimitDialog</name>
    <message>
        <source>Add a limit alarm</source>
        <translation>Grenzwertalarm hinzufügen</translation>
    </message>
    <message>
        <source>Change the limit alarm</source>
        <translation>Grenzwertalarm ändern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Aktuell: %1</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>A higher value raises the alarm. Leave it empty for no upper limit.</source>
        <translation>Ein höherer Wert löst den Alarm aus. Leer heißt: keine obere Grenze.</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Unter</translation>
    </message>
    <message>
        <source>A lower value raises the alarm. Leave it empty for no lower limit.</source>
        <translation>Ein niedrigerer Wert löst den Alarm aus. Leer heißt: keine untere Grenze.</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Hysterese</translation>
    </message>
    <message>
        <source>The value must come back this far inside the limit to end the alarm.</source>
        <translation>So weit muss der Wert hinter die Grenze zurückkehren, damit der Alarm geht.</translation>
    </message>
    <message>
        <source>is</source>
        <translation>gleich</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>ungleich</translation>
    </message>
    <message>
        <source>Raised when it</source>
        <translation>Kommt bei</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>The limit must be broken for this long without a break.</source>
        <translation>So lange muss die Grenze ununterbrochen verletzt sein.</translation>
    </message>
    <message>
        <source>None, or a time such as 5 s</source>
        <translation>Keine, oder eine Zeit wie 5 s</translation>
    </message>
    <message>
        <source>The limit counts only while this flag is on. The delay starts with it.</source>
        <translation>Die Grenze gilt nur, solange dieses Signal ein ist. Mit ihm beginnt die Verzögerung.</translation>
    </message>
    <message>
        <source>Only while</source>
        <translation>Nur solange</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>What the list and the banner say.</source>
        <translation>Was in Liste und Alarmzeile steht.</translation>
    </message>
    <message>
        <source>The signal and its limit</source>
        <translation>Das Signal und seine Grenze</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>Zu prüfen</translation>
    </message>
    <message>
        <source>For whoever finds the alarm.</source>
        <translation>Für die Person, die den Alarm vorfindet.</translation>
    </message>
    <message>
        <source>Choose a signal on the left</source>
        <translation>Wählen Sie links ein Signal</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Immer</translation>
    </message>
    <message>
        <source>Choose a signal first.</source>
        <translation>Wählen Sie zuerst ein Signal.</translation>
    </message>
</context>
<context>
    <name>app::gui::LimitsView</name>
    <message>
        <source>delay %1</source>
        <translation>Verzögerung %1</translation>
    </message>
    <message>
        <source>hysteresis %1</source>
        <translation>Hysterese %1</translation>
    </message>
    <message>
        <source>only while %1</source>
        <translation>nur solange %1</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Raised when</source>
        <translation>Kommt bei</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Set in</source>
        <translation>Festgelegt in</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Entfernen…</translation>
    </message>
    <message>
        <source>Limit alarms</source>
        <translation>Grenzwertalarme</translation>
    </message>
    <message>
        <source>A limit alarm watches any signal for a value that is too high, too low or wrong. Add one here, or as [alarms.NAME] in the station file.</source>
        <translation>Ein Grenzwertalarm überwacht ein beliebiges Signal auf zu hohe, zu niedrige oder falsche Werte. Legen Sie ihn hier an, oder als [alarms.NAME] in der Stationsdatei.</translation>
    </message>
    <message>
        <source>Add a limit…</source>
        <translation>Grenzwert hinzufügen…</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Diese Seite</translation>
    </message>
    <message>
        <source>Station file</source>
        <translation>Stationsdatei</translation>
    </message>
    <message>
        <source>Not watched</source>
        <translation>Nicht überwacht</translation>
    </message>
    <message>
        <source>active</source>
        <translation>anstehend</translation>
    </message>
    <message>
        <source>Select a limit first.</source>
        <translation>Wählen Sie zuerst einen Grenzwert.</translation>
    </message>
    <message>
        <source>This limit is in the station file. Change it there, or shelve its alarm.</source>
        <translation>Dieser Grenzwert steht in der Stationsdatei. Ändern Sie ihn dort, oder stellen Sie seinen Alarm zurück.</translation>
    </message>
    <message>
        <source>Remove this limit alarm?</source>
        <translation>Diesen Grenzwertalarm entfernen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>app::gui::LinkSwitches</name>
    <message>
        <source>Release control of %1 before you disconnect its link.</source>
        <translation>Geben Sie die Steuerung von %1 ab, bevor Sie die Verbindung trennen.</translation>
    </message>
    <message>
        <source>Link %1 connected</source>
        <translation>Verbindung %1 aktiv</translation>
    </message>
</context>
<context>
    <name>app::gui::MainWindow</name>
    <message>
        <source>&amp;Station</source>
        <translation>&amp;Station</translation>
    </message>
    <message>
        <source>All outputs &amp;off</source>
        <translation>Alle Ausgänge &amp;aus</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open station or recording…</source>
        <translation>Station oder Aufzeichnung ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>&amp;Export CSV…</source>
        <translation>CSV &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Page in its own &amp;window</source>
        <translation>Seite in eigenem &amp;Fenster</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Dunkles Design</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys and version</source>
        <translation>&amp;Tasten und Version</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3. It is no safety system: interlocks and emergency stops stay in hardware.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3. Sie ist kein Sicherheitssystem: Verriegelungen und Not-Aus bleiben in Hardware.</translation>
    </message>
    <message>
        <source>In a field</source>
        <translation>In einem Feld</translation>
    </message>
    <message>
        <source>Enter sends, Escape reverts, and the arrow keys step without sending.</source>
        <translation>Die Eingabetaste sendet, Esc verwirft, und die Pfeiltasten ändern den Wert, ohne zu senden.</translation>
    </message>
    <message>
        <source>On any value</source>
        <translation>Auf jedem Wert</translation>
    </message>
    <message>
        <source>Ctrl+T, or the button that appears under the mouse, adds it to the trend.</source>
        <translation>Strg+T oder die Schaltfläche, die unter der Maus erscheint, nimmt ihn in den Trend auf.</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Überall</translation>
    </message>
    <message>
        <source>Shift+F12 switches all outputs off. Ctrl+1 to Ctrl+9 choose a page, and Ctrl+Tab a tab.</source>
        <translation>Umschalt+F12 schaltet alle Ausgänge aus. Strg+1 bis Strg+9 wählen eine Seite, Strg+Tab einen Reiter.</translation>
    </message>
    <message>
        <source>In the trend: %1</source>
        <translation>Im Trend: %1</translation>
    </message>
    <message>
        <source>Release control and close the station?</source>
        <translation>Steuerung abgeben und Station schließen?</translation>
    </message>
    <message>
        <source>Recording stops, and this happens to what is under control:</source>
        <translation>Die Aufzeichnung endet, und mit dem, was gesteuert wird, geschieht Folgendes:</translation>
    </message>
    <message>
        <source>Release and close</source>
        <translation>Abgeben und schließen</translation>
    </message>
    <message>
        <source>Releasing control…</source>
        <translation>Steuerung wird abgegeben…</translation>
    </message>
    <message>
        <source>The release was not confirmed</source>
        <translation>Die Abgabe wurde nicht bestätigt</translation>
    </message>
    <message>
        <source>Check the state of these at the equipment.</source>
        <translation>Prüfen Sie deren Zustand an den Geräten.</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Sequences</source>
        <translation>Abläufe</translation>
    </message>
    <message>
        <source>Snapshots</source>
        <translation>Sicherungen</translation>
    </message>
    <message>
        <source>&amp;Edit station…</source>
        <translation>Station &amp;bearbeiten…</translation>
    </message>
    <message>
        <source>&amp;New station…</source>
        <translation>&amp;Neue Station…</translation>
    </message>
    <message>
        <source>&amp;Manual for this page</source>
        <translation>&amp;Handbuch zu dieser Seite (englisch)</translation>
    </message>
    <message>
        <source>&amp;Support bundle…</source>
        <translation>&amp;Supportpaket…</translation>
    </message>
    <message>
        <source>Close the station?</source>
        <translation>Station schließen?</translation>
    </message>
    <message>
        <source>Recording stops.</source>
        <translation>Die Aufzeichnung endet.</translation>
    </message>
    <message>
        <source>Close the station</source>
        <translation>Station schließen</translation>
    </message>
    <message>
        <source>&amp;Import a log…</source>
        <translation>Logdatei &amp;importieren…</translation>
    </message>
</context>
<context>
    <name>app::gui::ManualWindow</name>
    <message>
        <source>Chamberlain manual</source>
        <translation>Chamberlain-Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
</context>
<context>
    <name>app::gui::PageFrame</name>
    <message>
        <source>Open this page in its own window</source>
        <translation>Diese Seite in eigenem Fenster öffnen</translation>
    </message>
    <message>
        <source>Bring it back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>This page is in its own window.</source>
        <translation>Diese Seite ist in einem eigenen Fenster.</translation>
    </message>
</context>
<context>
    <name>app::gui::RecorderWatch</name>
    <message>
        <source>Cannot be read</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>Recorded from %1 to %2</source>
        <translation>Aufgezeichnet von %1 bis %2</translation>
    </message>
    <message>
        <source>The values are the last that were recorded. They are not live.</source>
        <translation>Dies sind die zuletzt aufgezeichneten Werte. Sie sind nicht aktuell.</translation>
    </message>
    <message>
        <source>Not being recorded</source>
        <translation>Wird nicht aufgezeichnet</translation>
    </message>
    <message>
        <source>Recording broke off</source>
        <translation>Aufzeichnung abgebrochen</translation>
    </message>
    <message>
        <source>No new samples</source>
        <translation>Keine neuen Messwerte</translation>
    </message>
    <message>
        <source>Being recorded</source>
        <translation>Wird aufgezeichnet</translation>
    </message>
    <message>
        <source>Another program or window is adding to this history.</source>
        <translation>Ein anderes Programm oder Fenster schreibt diese Historie fort.</translation>
    </message>
</context>
<context>
    <name>app::gui::ReportShelf</name>
    <message>
        <source>Earlier runs</source>
        <translation>Frühere Läufe</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Protokoll speichern…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>Das Protokoll liegt in %1.</translation>
    </message>
    <message>
        <source>The report was not saved</source>
        <translation>Das Protokoll wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Save the report of the rehearsal of %1, %2: %3…</source>
        <translation>Protokoll des Probelaufs von %1 speichern, %2: %3…</translation>
    </message>
    <message>
        <source>Save the report of %1, %2: %3…</source>
        <translation>Protokoll von %1 speichern, %2: %3…</translation>
    </message>
    <message>
        <source>Run or rehearse a sequence first.</source>
        <translation>Starten oder proben Sie zuerst einen Ablauf.</translation>
    </message>
    <message>
        <source>A PDF with the steps, curves, alarms and settings, and space to sign.</source>
        <translation>Ein PDF mit Schritten, Kurven, Alarmen und Einstellungen und Platz für Unterschriften.</translation>
    </message>
    <message>
        <source>Making the PDF…</source>
        <translation>Das PDF wird erzeugt…</translation>
    </message>
    <message>
        <source>The report is ready.</source>
        <translation>Das Protokoll ist fertig.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
</context>
<context>
    <name>app::gui::RunView</name>
    <message>
        <source>Step %1 of %2, %3</source>
        <translation>Schritt %1 von %2, %3</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Wird beendet</translation>
    </message>
    <message>
        <source>Waiting for you</source>
        <translation>Wartet auf Sie</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>Skip the wait</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Yes, go on</source>
        <translation>Ja, weiter</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Ends this wait or ramp of the rehearsal now. The report says so.</source>
        <translation>Beendet diese Wartezeit oder Rampe des Probelaufs sofort. Das Protokoll vermerkt es.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Each step&apos;s result appears here.
A rehearsal tries the sequence on simulators, and sends nothing to the equipment.</source>
        <translation>Hier erscheint das Ergebnis jedes Schritts.
Ein Probelauf prüft den Ablauf an Simulatoren und sendet nichts an die Geräte.</translation>
    </message>
    <message>
        <source>No, fail the run</source>
        <translation>Nein, nicht bestanden</translation>
    </message>
    <message>
        <source>Not run yet</source>
        <translation>Noch nicht gelaufen</translation>
    </message>
</context>
<context>
    <name>app::gui::SequenceEditor</name>
    <message>
        <source>Sequence</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Type one step to a line, or choose an example. Ctrl+Space shows what may come next.</source>
        <translation>Schreiben Sie einen Schritt je Zeile, oder wählen Sie ein Beispiel. Strg+Leertaste zeigt, was folgen kann.</translation>
    </message>
    <message>
        <source>The editor takes %1 lines of up to %2 characters, and %3 characters in all. &quot;chamberlain-cli run&quot; takes longer sequences.</source>
        <translation>Der Editor fasst %1 Zeilen mit bis zu %2 Zeichen, insgesamt %3 Zeichen. &quot;chamberlain-cli run&quot; nimmt längere Abläufe an.</translation>
    </message>
</context>
<context>
    <name>app::gui::SequenceFile</name>
    <message>
        <source>Sequences</source>
        <translation>Abläufe</translation>
    </message>
    <message>
        <source>Save the changes first?</source>
        <translation>Änderungen zuerst speichern?</translation>
    </message>
    <message>
        <source>%1 has changes that are not saved.</source>
        <translation>%1 hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>%1 was not opened, because a sequence is running.</source>
        <translation>%1 wurde nicht geöffnet, weil ein Ablauf läuft.</translation>
    </message>
    <message>
        <source>Open a sequence</source>
        <translation>Ablauf öffnen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>The sequence cannot be opened</source>
        <translation>Der Ablauf lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>Overwrite the changed file?</source>
        <translation>Geänderte Datei überschreiben?</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened. To keep both texts, use &quot;Save as&quot;.</source>
        <translation>Ein anderes Programm hat %1 seit dem Öffnen geändert. Um beide Texte zu behalten, nutzen Sie „Speichern unter“.</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>This is the station file. Name another file.</source>
        <translation>Dies ist die Stationsdatei. Nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>The sequence was not saved</source>
        <translation>Der Ablauf wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Save the sequence before you quit: no draft of it can be kept. %1</source>
        <translation>Speichern Sie den Ablauf vor dem Beenden: Es lässt sich kein Entwurf aufbewahren. %1</translation>
    </message>
</context>
<context>
    <name>app::gui::SequencesPage</name>
    <message numerus="yes">
        <source>No problems. A run has %n step(s).</source>
        <translation>
            <numerusform>Keine Probleme. Ein Lauf hat %n Schritt.</numerusform>
            <numerusform>Keine Probleme. Ein Lauf hat %n Schritte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was started. %1</source>
        <translation>Nichts wurde gestartet. %1</translation>
    </message>
    <message>
        <source>The rehearsal cannot start</source>
        <translation>Der Probelauf kann nicht starten</translation>
    </message>
    <message>
        <source>&quot;All outputs off&quot;</source>
        <translation>„Alle Ausgänge aus“</translation>
    </message>
    <message>
        <source>The Sequences page asks: %1</source>
        <translation>Die Seite Abläufe fragt: %1</translation>
    </message>
    <message>
        <source>Rehearsing</source>
        <translation>Probelauf läuft</translation>
    </message>
    <message>
        <source>The report follows when the run has ended.</source>
        <translation>Das Protokoll folgt nach dem Ende des Laufs.</translation>
    </message>
    <message>
        <source>Reading the settings for the report…</source>
        <translation>Einstellungen für das Protokoll werden gelesen…</translation>
    </message>
    <message>
        <source>The run is aborted, and switches off what it has switched on. It leaves no report.</source>
        <translation>Der Lauf wird abgebrochen und schaltet aus, was er eingeschaltet hat. Er hinterlässt kein Protokoll.</translation>
    </message>
    <message>
        <source>The report of the last run has not been saved.</source>
        <translation>Das Protokoll des letzten Laufs ist nicht gespeichert.</translation>
    </message>
    <message>
        <source>the closing of the station</source>
        <translation>das Schließen der Station</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>Run…</source>
        <translation>Starten…</translation>
    </message>
    <message>
        <source>Abort</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>the Abort button</source>
        <translation>die Schaltfläche Abbrechen</translation>
    </message>
    <message>
        <source>The station has no device of the model %1.</source>
        <translation>Die Station hat kein Gerät des Modells %1.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>A sequence is running. Wait for its end, or abort it.</source>
        <translation>Ein Ablauf läuft. Warten Sie auf sein Ende, oder brechen Sie ihn ab.</translation>
    </message>
    <message>
        <source>The station is closing.</source>
        <translation>Die Station wird geschlossen.</translation>
    </message>
    <message>
        <source>Runs the sequence on simulators. Nothing is sent to the equipment (F6).</source>
        <translation>Führt den Ablauf an Simulatoren aus. An die Geräte wird nichts gesendet (F6).</translation>
    </message>
    <message>
        <source>Runs the sequence on this station. It asks first, unless it only reads (F5).</source>
        <translation>Führt den Ablauf an dieser Station aus. Wenn er nicht nur liest, wird zuerst gefragt (F5).</translation>
    </message>
    <message>
        <source>Nothing is running.</source>
        <translation>Es läuft nichts.</translation>
    </message>
    <message>
        <source>Switches off what the run has switched on, and releases what it took (Shift+F5).</source>
        <translation>Schaltet aus, was der Lauf eingeschaltet hat, und gibt ab, was er übernommen hat (Umschalt+F5).</translation>
    </message>
    <message>
        <source>%1 (not saved)</source>
        <translation>%1 (nicht gespeichert)</translation>
    </message>
</context>
<context>
    <name>app::gui::SnapshotsPage</name>
    <message>
        <source>Further messages: %1</source>
        <translation>Weitere Meldungen: %1</translation>
    </message>
    <message>
        <source>The snapshot cannot be opened</source>
        <translation>Die Sicherung lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>%1 is the station file. Name another file.</source>
        <translation>%1 ist die Stationsdatei. Nennen Sie eine andere Datei.</translation>
    </message>
    <message>
        <source>Nothing was saved</source>
        <translation>Nichts wurde gespeichert</translation>
    </message>
    <message>
        <source>Settings saved in %1: %2</source>
        <translation>In %1 gespeicherte Einstellungen: %2</translation>
    </message>
    <message>
        <source>The snapshot is incomplete</source>
        <translation>Die Sicherung ist unvollständig</translation>
    </message>
    <message>
        <source>Recipe: %1</source>
        <translation>Rezept: %1</translation>
    </message>
    <message>
        <source>The equipment has not been read.</source>
        <translation>Die Geräte wurden nicht gelesen.</translation>
    </message>
    <message>
        <source>Settings: %1.</source>
        <translation>Einstellungen: %1.</translation>
    </message>
    <message>
        <source>Settings that differ: %1 of %2.</source>
        <translation>Abweichende Einstellungen: %1 von %2.</translation>
    </message>
    <message>
        <source>The snapshot is of %1.</source>
        <translation>Die Sicherung ist vom %1.</translation>
    </message>
    <message>
        <source>The equipment was read at %1.</source>
        <translation>Die Geräte wurden um %1 gelesen.</translation>
    </message>
    <message>
        <source>Another restore is still running, so this one was not started.</source>
        <translation>Es wird noch zurückgeschrieben, daher wurde dieser Vorgang nicht gestartet.</translation>
    </message>
    <message>
        <source>Snapshots and recipes</source>
        <translation>Sicherungen und Rezepte</translation>
    </message>
    <message>
        <source>For the device</source>
        <translation>Für das Gerät</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Nothing: list all settings</source>
        <translation>Nichts: alle Einstellungen zeigen</translation>
    </message>
    <message>
        <source>Factory values</source>
        <translation>Werkseinstellungen</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleiche</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Mit</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Filter by device or setting</source>
        <translation>Nach Gerät oder Einstellung filtern</translation>
    </message>
    <message>
        <source>Tick those shown</source>
        <translation>Gezeigte wählen</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Keine wählen</translation>
    </message>
    <message>
        <source>Take snapshot</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Whole station…</source>
        <translation>Ganze Station…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save ticked as recipe…</source>
        <translation>Auswahl als Rezept…</translation>
    </message>
    <message>
        <source>Restore ticked…</source>
        <translation>Auswahl zurückschreiben…</translation>
    </message>
    <message>
        <source>Open a snapshot or recipe</source>
        <translation>Sicherung oder Rezept öffnen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Name the recipe</source>
        <translation>Rezept benennen</translation>
    </message>
    <message>
        <source>It holds the ticked settings as they are in: %1</source>
        <translation>Es enthält die gewählten Einstellungen mit den Werten aus: %1</translation>
    </message>
    <message>
        <source>Wait until it is done, or cancel.</source>
        <translation>Warten Sie auf das Ende, oder brechen Sie ab.</translation>
    </message>
    <message>
        <source>Tick at least one setting.</source>
        <translation>Wählen Sie mindestens eine Einstellung.</translation>
    </message>
    <message>
        <source>Reads the equipment&apos;s settings anew.</source>
        <translation>Liest die Einstellungen der Geräte erneut.</translation>
    </message>
    <message>
        <source>Compare the equipment against a snapshot first.</source>
        <translation>Vergleichen Sie die Geräte zuerst mit einer Sicherung.</translation>
    </message>
    <message>
        <source>Reading the settings…</source>
        <translation>Einstellungen werden gelesen…</translation>
    </message>
    <message>
        <source>Restoring…</source>
        <translation>Wird zurückgeschrieben…</translation>
    </message>
    <message>
        <source>Ticked: %1.</source>
        <translation>Gewählt: %1.</translation>
    </message>
    <message>
        <source>A restore is running. It stops, and the equipment keeps a mix of old and restored settings.</source>
        <translation>Es wird gerade zurückgeschrieben. Das endet, und die Geräte behalten teils alte, teils zurückgeschriebene Einstellungen.</translation>
    </message>
</context>
<context>
    <name>app::gui::StartWindow</name>
    <message>
        <source>Watch, operate and record the equipment around a vacuum chamber.</source>
        <translation>Die Geräte rund um eine Vakuumkammer beobachten, bedienen und aufzeichnen.</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo starten</translation>
    </message>
    <message>
        <source>Recent stations</source>
        <translation>Letzte Stationen</translation>
    </message>
    <message>
        <source>Edit this file</source>
        <translation>Diese Datei bearbeiten</translation>
    </message>
    <message>
        <source>F1 opens the manual, in every window.</source>
        <translation>F1 öffnet in jedem Fenster das Handbuch.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>New station</source>
        <translation>Neue Station</translation>
    </message>
    <message>
        <source>Choose a port, find its devices, and test them.</source>
        <translation>Port wählen, Geräte suchen und testen.</translation>
    </message>
    <message>
        <source>Open a station…</source>
        <translation>Station öffnen…</translation>
    </message>
    <message>
        <source>Watch and record the devices of a station file.</source>
        <translation>Die Geräte einer Stationsdatei beobachten und aufzeichnen.</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Look at a history, or at captured traffic.</source>
        <translation>Eine Historie oder einen Mitschnitt ansehen.</translation>
    </message>
    <message>
        <source>Five simulated devices. No hardware is needed.</source>
        <translation>Fünf simulierte Geräte, ganz ohne Hardware.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Takes it off this list. The file stays.</source>
        <translation>Nimmt sie aus dieser Liste. Die Datei bleibt.</translation>
    </message>
    <message>
        <source>The stations that you open or save are listed here.</source>
        <translation>Hier stehen die Stationen, die Sie öffnen oder speichern.</translation>
    </message>
    <message>
        <source>Import a log…</source>
        <translation>Logdatei importieren…</translation>
    </message>
    <message>
        <source>Turn another instrument&apos;s file into a history.</source>
        <translation>Die Datei eines anderen Messgeräts in eine Historie übernehmen.</translation>
    </message>
</context>
<context>
    <name>app::gui::TopBar</name>
    <message>
        <source>Access level</source>
        <translation>Zugriffsebene</translation>
    </message>
    <message>
        <source>Guards settings against slips. STD operates, STP also tunes the process, and OEM also changes interfaces and bus settings.</source>
        <translation>Schützt Einstellungen vor Versehen. STD bedient, STP stellt auch den Prozess ein, OEM ändert auch Schnittstellen und Buseinstellungen.</translation>
    </message>
    <message>
        <source>SIMULATION</source>
        <translation>SIMULATION</translation>
    </message>
    <message>
        <source>No real equipment is connected. Every value comes from a simulator.</source>
        <translation>Es sind keine echten Geräte angeschlossen. Jeder Wert kommt aus einem Simulator.</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>All outputs off</source>
        <translation>Alle Ausgänge aus</translation>
    </message>
    <message>
        <source>It is no emergency stop.</source>
        <translation>Das ist kein Not-Aus.</translation>
    </message>
    <message>
        <source>Switches off every output that this program controls or may have left on, at once (Shift+F12).</source>
        <translation>Schaltet sofort jeden Ausgang aus, den dieses Programm steuert oder eingeschaltet gelassen haben könnte (Umschalt+F12).</translation>
    </message>
</context>
<context>
    <name>app::gui::Workspace</name>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>%1 (simulation)</source>
        <translation>%1 (Simulation)</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::EntryTree</name>
    <message>
        <source>Links and devices</source>
        <translation>Verbindungen und Geräte</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>File text</source>
        <translation>Dateitext</translation>
    </message>
    <message>
        <source>Has a problem</source>
        <translation>Hat ein Problem</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::FieldForm</name>
    <message>
        <source>In the station file: %1</source>
        <translation>In der Stationsdatei: %1</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Look again for ports and adapters</source>
        <translation>Erneut nach Ports und Adaptern suchen</translation>
    </message>
    <message>
        <source>Default: %1</source>
        <translation>Vorgabe: %1</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The gateway, as tcp://host:502.</source>
        <translation>Das Gateway, als tcp://host:502.</translation>
    </message>
    <message>
        <source>No adapter was found.</source>
        <translation>Kein Adapter gefunden.</translation>
    </message>
    <message>
        <source>Ports in the list: %1.</source>
        <translation>Ports in der Liste: %1.</translation>
    </message>
    <message>
        <source>You can also type one, such as socketcan:can0 or slcan:/dev/ttyACM0.</source>
        <translation>Sie können auch einen eintippen, etwa socketcan:can0 oder slcan:/dev/ttyACM0.</translation>
    </message>
    <message>
        <source>You can also type one, or tcp://host:port for a serial device server.</source>
        <translation>Sie können auch einen eintippen, oder tcp://host:port für einen seriellen Geräteserver.</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::PlacePage</name>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>How to set up a station</source>
        <translation>So richten Sie eine Station ein</translation>
    </message>
    <message>
        <source>1. Add a link</source>
        <translation>1. Verbindung hinzufügen</translation>
    </message>
    <message>
        <source>A link is one port or adapter of this computer. Its page says how to wire it.</source>
        <translation>Eine Verbindung ist ein Port oder Adapter dieses Rechners. Ihre Seite erklärt die Verdrahtung.</translation>
    </message>
    <message>
        <source>2. Scan it, or add its devices</source>
        <translation>2. Geräte suchen oder hinzufügen</translation>
    </message>
    <message>
        <source>A scan finds a device whose address and speed nobody wrote down. A device that you add yourself starts with its factory settings.</source>
        <translation>Die Suche findet ein Gerät, dessen Adresse und Baudrate niemand notiert hat. Ein von Hand hinzugefügtes Gerät beginnt mit seinen Werkseinstellungen.</translation>
    </message>
    <message>
        <source>3. Test the connection</source>
        <translation>3. Verbindung testen</translation>
    </message>
    <message>
        <source>It shows live values, or why there are none.</source>
        <translation>Der Test zeigt aktuelle Werte, oder warum es keine gibt.</translation>
    </message>
    <message>
        <source>4. Save and open</source>
        <translation>4. Speichern und öffnen</translation>
    </message>
    <message>
        <source>The station then watches and records. It changes nothing until you take control.</source>
        <translation>Die Station beobachtet dann und zeichnet auf. Sie ändert nichts, bis Sie die Steuerung übernehmen.</translation>
    </message>
    <message>
        <source>Choose a model and a kind of link that go together.</source>
        <translation>Wählen Sie ein Modell und eine Verbindungsart, die zusammenpassen.</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::ScanCard</name>
    <message>
        <source>Find devices</source>
        <translation>Geräte suchen</translation>
    </message>
    <message>
        <source>Only at the link&apos;s speed and parity</source>
        <translation>Nur mit Baudrate und Parität der Verbindung</translation>
    </message>
    <message>
        <source>Tries the likely speeds and addresses on this port, factory settings first. It listens before it sends, and only reads.</source>
        <translation>Versucht an diesem Port die wahrscheinlichen Baudraten und Adressen, die Werkseinstellungen zuerst. Die Suche hört mit, bevor sie sendet, und liest nur.</translation>
    </message>
    <message>
        <source>Opening the port</source>
        <translation>Port wird geöffnet</translation>
    </message>
    <message>
        <source>The scan was stopped before its end.</source>
        <translation>Die Suche wurde vorzeitig beendet.</translation>
    </message>
    <message>
        <source>Nothing answered. Check the kind of link, the wiring, and that the device is switched on.</source>
        <translation>Nichts hat geantwortet. Prüfen Sie Verbindungsart und Verdrahtung, und ob das Gerät eingeschaltet ist.</translation>
    </message>
    <message>
        <source>The scan is complete.</source>
        <translation>Die Suche ist abgeschlossen.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>In the station as %1</source>
        <translation>In der Station als %1</translation>
    </message>
    <message>
        <source>Use for %1</source>
        <translation>Für %1 übernehmen</translation>
    </message>
    <message>
        <source>Add to the station</source>
        <translation>Zur Station hinzufügen</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::StationEditor</name>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save and open</source>
        <translation>Speichern und öffnen</translation>
    </message>
    <message>
        <source>Add a link</source>
        <translation>Neue Verbindung</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, für %2</translation>
    </message>
    <message>
        <source>Add a device</source>
        <translation>Neues Gerät</translation>
    </message>
    <message>
        <source>On the link %1</source>
        <translation>An der Verbindung %1</translation>
    </message>
    <message>
        <source>On a new link: %1</source>
        <translation>An einer neuen Verbindung: %1</translation>
    </message>
    <message>
        <source>Remove %1 from the station?</source>
        <translation>%1 aus der Station entfernen?</translation>
    </message>
    <message>
        <source>What has been recorded stays in the history.</source>
        <translation>Was aufgezeichnet wurde, bleibt in der Historie.</translation>
    </message>
    <message>
        <source>These devices go with it</source>
        <translation>Diese Geräte entfallen mit</translation>
    </message>
    <message>
        <source>These limit alarms go with it</source>
        <translation>Diese Grenzwertalarme entfallen mit</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Probleme: %1</translation>
    </message>
    <message>
        <source>Remove the link</source>
        <translation>Verbindung entfernen</translation>
    </message>
    <message>
        <source>Remove the device</source>
        <translation>Gerät entfernen</translation>
    </message>
    <message>
        <source>New station</source>
        <translation>Neue Station</translation>
    </message>
    <message>
        <source>%1 – Station editor</source>
        <translation>%1 – Stationseditor</translation>
    </message>
    <message>
        <source>Not saved yet</source>
        <translation>Noch nicht gespeichert</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>A station with a problem is not saved</source>
        <translation>Eine Station mit einem Problem wird nicht gespeichert</translation>
    </message>
    <message>
        <source>Save the station</source>
        <translation>Station speichern</translation>
    </message>
    <message>
        <source>Stations (*.toml);;All files (*)</source>
        <translation>Stationen (*.toml);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>The file as it was is kept as %1.</source>
        <translation>Die bisherige Datei bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>The station was not saved</source>
        <translation>Die Station wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Replace the file?</source>
        <translation>Datei ersetzen?</translation>
    </message>
    <message>
        <source>If you replace it, it is kept as a backup.</source>
        <translation>Wenn Sie sie ersetzen, bleibt sie als Sicherungskopie erhalten.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Save the changes to the station?</source>
        <translation>Änderungen an der Station speichern?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::TestCard</name>
    <message>
        <source>Test the connection</source>
        <translation>Verbindung testen</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Connects to this link&apos;s devices as the station would, and only watches.</source>
        <translation>Verbindet sich wie die Station mit den Geräten dieser Verbindung und beobachtet nur.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antwortet</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::TextPage</name>
    <message>
        <source>File text</source>
        <translation>Dateitext</translation>
    </message>
    <message>
        <source>The file as it will be saved. Comments, [history] and limit alarms are edited here.</source>
        <translation>Die Datei, wie sie gespeichert wird. Kommentare, [history] und Grenzwertalarme werden hier bearbeitet.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
</context>
<context>
    <name>app::gui::editor::Wording</name>
    <message>
        <source>Serial line</source>
        <translation>Serielle Leitung</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Stoppbits</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Timeout</translation>
    </message>
    <message>
        <source>Master address</source>
        <translation>Masteradresse</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Nur mithören</translation>
    </message>
    <message>
        <source>Retries</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Reply delay</source>
        <translation>Antwortverzögerung</translation>
    </message>
    <message>
        <source>Packet rate</source>
        <translation>Paketrate</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Poll period</source>
        <translation>Abfrageperiode</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>Nur lesen</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Pumps</source>
        <translation>Pumpen</translation>
    </message>
    <message>
        <source>Pump controller</source>
        <translation>Pumpensteuerung</translation>
    </message>
    <message>
        <source>PPO type</source>
        <translation>PPO-Typ</translation>
    </message>
    <message>
        <source>Cold heads</source>
        <translation>Kaltköpfe</translation>
    </message>
    <message>
        <source>Simulation speed</source>
        <translation>Simulationstempo</translation>
    </message>
    <message>
        <source>Device class</source>
        <translation>Geräteklasse</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Voltage limits</source>
        <translation>Spannungsgrenzen</translation>
    </message>
    <message>
        <source>Ident number</source>
        <translation>Identnummer</translation>
    </message>
    <message>
        <source>Voltage scale</source>
        <translation>Spannungsskala</translation>
    </message>
    <message>
        <source>Current scale</source>
        <translation>Stromskala</translation>
    </message>
    <message>
        <source>Power scale</source>
        <translation>Leistungsskala</translation>
    </message>
    <message>
        <source>Input register</source>
        <translation>Input-Register</translation>
    </message>
    <message>
        <source>Output register</source>
        <translation>Ausgangsregister</translation>
    </message>
    <message>
        <source>Listening time</source>
        <translation>Mithördauer</translation>
    </message>
    <message>
        <source>User parameter bytes</source>
        <translation>Anwenderparameter (Bytes)</translation>
    </message>
</context>
<context>
    <name>app::scan::ScanRun</name>
    <message>
        <source>A %1 link cannot be scanned.</source>
        <translation>An einer Verbindung der Art %1 ist keine Suche möglich.</translation>
    </message>
    <message>
        <source>No device on a %1 link can have address %2. Choose from %3 to %4.</source>
        <translation>Kein Gerät an einer Verbindung der Art %1 kann die Adresse %2 haben. Wählen Sie von %3 bis %4.</translation>
    </message>
</context>
<context>
    <name>app::service::ActiveStep</name>
    <message>
        <source>&quot;%1&quot; ran out of time: %2</source>
        <translation>„%1“ hat die Frist überschritten: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; failed: %2</source>
        <translation>„%1“ ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>The ramp has nothing to start from. %1 Give it a start with &quot;from VALUE&quot;.</source>
        <translation>Der Rampe fehlt ein Startwert. %1 Geben Sie ihn mit &quot;from WERT&quot; an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not confirmed.</source>
        <translation>„%1“ wurde nicht bestätigt.</translation>
    </message>
    <message>
        <source>the value is %1.</source>
        <translation>der Wert ist %1.</translation>
    </message>
</context>
<context>
    <name>app::service::OutputWatch</name>
    <message>
        <source>%1 has tripped.</source>
        <translation>%1 hat ausgelöst.</translation>
    </message>
    <message>
        <source>%1 went off by itself.</source>
        <translation>%1 hat sich von selbst ausgeschaltet.</translation>
    </message>
</context>
<context>
    <name>app::service::SequenceRunner</name>
    <message>
        <source>Interrupted by %1.</source>
        <translation>Unterbrochen durch %1.</translation>
    </message>
    <message>
        <source>Control of %1 was lost.</source>
        <translation>Die Steuerung von %1 ging verloren.</translation>
    </message>
    <message>
        <source>Check the state of the equipment.</source>
        <translation>Prüfen Sie den Zustand der Geräte.</translation>
    </message>
    <message>
        <source>Interrupted by &quot;All outputs off&quot;.</source>
        <translation>Unterbrochen durch „Alle Ausgänge aus“.</translation>
    </message>
    <message>
        <source>Interrupted by hand: %1</source>
        <translation>Von Hand unterbrochen: %1</translation>
    </message>
    <message>
        <source>Control was lost before it could be released.</source>
        <translation>Die Steuerung ging verloren, bevor sie abgegeben werden konnte.</translation>
    </message>
</context>
<context>
    <name>app::service::WindDown</name>
    <message>
        <source>Waiting up to %1 for %2 to drop the run&apos;s set point.</source>
        <translation>Es wird bis zu %1 gewartet, bis %2 den Sollwert des Laufs aufgibt.</translation>
    </message>
    <message>
        <source>%1 was switched off after control had been lost.</source>
        <translation>%1 wurde nach dem Verlust der Steuerung ausgeschaltet.</translation>
    </message>
    <message>
        <source>Waiting up to %1 for the device, to switch off %2.</source>
        <translation>Der Lauf wartet bis zu %1 auf das Gerät, um %2 auszuschalten.</translation>
    </message>
    <message>
        <source>Control of it has passed to someone else.</source>
        <translation>Die Steuerung liegt inzwischen bei jemand anderem.</translation>
    </message>
    <message>
        <source>%1 could not be switched off, and may still be on. %2</source>
        <translation>%1 konnte nicht ausgeschaltet werden und ist möglicherweise noch an. %2</translation>
    </message>
    <message>
        <source>%1 was on before the run took it, and is now under nobody&apos;s control.</source>
        <translation>%1 war schon vor dem Lauf an und wird jetzt von niemandem gesteuert.</translation>
    </message>
</context>
<context>
    <name>app::snapshots::Restorer</name>
    <message>
        <source>Settings written and read back: %1 of %2.</source>
        <translation>Geschriebene und zurückgelesene Einstellungen: %1 von %2.</translation>
    </message>
    <message>
        <source>It stopped at %1, which was not written: %2</source>
        <translation>Abbruch bei %1, das nicht geschrieben wurde: %2</translation>
    </message>
    <message>
        <source>It stopped at %1, which may or may not have been written: %2</source>
        <translation>Abbruch bei %1, von dem offen ist, ob es geschrieben wurde: %2</translation>
    </message>
    <message>
        <source>Saved in the device: %1.</source>
        <translation>Im Gerät gespeichert: %1.</translation>
    </message>
    <message>
        <source>%1 was not saved.</source>
        <translation>%1 wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Control of %1 has ended meanwhile.</source>
        <translation>Die Steuerung von %1 hat inzwischen geendet.</translation>
    </message>
    <message>
        <source>Control could not be taken: %1</source>
        <translation>Die Steuerung ließ sich nicht übernehmen: %1</translation>
    </message>
    <message>
        <source>%1 did not confirm that it has saved: %2</source>
        <translation>%1 hat das Speichern nicht bestätigt: %2</translation>
    </message>
    <message>
        <source>Control of %1 was not given back, because it may be on now.</source>
        <translation>Die Steuerung von %1 wurde nicht abgegeben, weil es jetzt eingeschaltet sein könnte.</translation>
    </message>
    <message>
        <source>The release of %1 was not confirmed: %2</source>
        <translation>Die Abgabe von %1 wurde nicht bestätigt: %2</translation>
    </message>
</context>
<context>
    <name>app::snapshots::SettingsReader</name>
    <message>
        <source>%1 has given no setting for %2.</source>
        <translation>%1 hat seit %2 keine Einstellung geliefert.</translation>
    </message>
    <message>
        <source>There was no answer for %1.</source>
        <translation>Für %1 kam keine Antwort.</translation>
    </message>
    <message>
        <source>%1 has not been read yet.</source>
        <translation>%1 wurde noch nicht gelesen.</translation>
    </message>
</context>
<context>
    <name>widgets::Alarms</name>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
</context>
<context>
    <name>widgets::CommandButton</name>
    <message>
        <source>This is under way.</source>
        <translation>Das läuft gerade.</translation>
    </message>
    <message>
        <source>It is on already.</source>
        <translation>Ist bereits eingeschaltet.</translation>
    </message>
</context>
<context>
    <name>widgets::ControlBar</name>
    <message>
        <source>Open %1 in its own window</source>
        <translation>%1 in eigenem Fenster öffnen</translation>
    </message>
    <message>
        <source>Take control</source>
        <translation>Steuern</translation>
    </message>
    <message>
        <source>Release control</source>
        <translation>Steuerung abgeben</translation>
    </message>
    <message>
        <source>Lets you change set points and switch.</source>
        <translation>Übernimmt die Steuerung, damit Sie Sollwerte ändern und schalten können.</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>On, with warning</source>
        <translation>Ein, mit Warnung</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>Online</translation>
    </message>
    <message>
        <source>Output on</source>
        <translation>Ausgang ein</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Switching on…</source>
        <translation>Schaltet ein…</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Not fitted</source>
        <translation>Nicht bestückt</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>Zustand unklar</translation>
    </message>
    <message>
        <source>Taking control…</source>
        <translation>Übernahme…</translation>
    </message>
    <message>
        <source>In control</source>
        <translation>Gesteuert</translation>
    </message>
    <message>
        <source>Releasing…</source>
        <translation>Abgabe…</translation>
    </message>
    <message>
        <source>Read only</source>
        <translation>Nur lesen</translation>
    </message>
    <message>
        <source>Watching</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>Lost, may be on</source>
        <translation>Stumm, evtl. ein</translation>
    </message>
    <message>
        <source>On, with alarm</source>
        <translation>Ein, mit Alarm</translation>
    </message>
    <message>
        <source>Still live</source>
        <translation>Noch Spannung</translation>
    </message>
    <message>
        <source>Enabled, no output</source>
        <translation>Frei, ohne Leistung</translation>
    </message>
    <message>
        <source>May be on</source>
        <translation>Vielleicht ein</translation>
    </message>
    <message>
        <source>Run by a sequence</source>
        <translation>Vom Ablauf gesteuert</translation>
    </message>
    <message>
        <source>Control lost</source>
        <translation>Steuerung verloren</translation>
    </message>
</context>
<context>
    <name>widgets::FlagSwitch</name>
    <message>
        <source>Its present state is not known.</source>
        <translation>Der aktuelle Zustand ist unbekannt.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
</context>
<context>
    <name>widgets::Journal</name>
    <message>
        <source>Take control</source>
        <translation>Steuern</translation>
    </message>
    <message>
        <source>Release control</source>
        <translation>Steuerung abgeben</translation>
    </message>
    <message>
        <source>Control lost</source>
        <translation>Steuerung verloren</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Gekommen</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Gegangen</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Quittiert</translation>
    </message>
    <message>
        <source>Unshelved</source>
        <translation>Zurückgeholt</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>Zurückgestellt</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>confirmed</source>
        <translation>bestätigt</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>not confirmed</source>
        <translation>nicht bestätigt</translation>
    </message>
</context>
<context>
    <name>widgets::Lamp</name>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
</context>
<context>
    <name>widgets::Meter</name>
    <message>
        <source>Actual</source>
        <translation>Istwert</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Sollwert</translation>
    </message>
</context>
<context>
    <name>widgets::NumberEdit</name>
    <message>
        <source>Enter a number.</source>
        <translation>Geben Sie eine Zahl ein.</translation>
    </message>
</context>
<context>
    <name>widgets::NumberField</name>
    <message>
        <source>%1: not sent. %2</source>
        <translation>%1: nicht gesendet. %2</translation>
    </message>
    <message>
        <source>%1: not sent. Press Enter to send a value.</source>
        <translation>%1: nicht gesendet. Die Eingabetaste sendet einen Wert.</translation>
    </message>
</context>
<context>
    <name>widgets::Operations</name>
    <message>
        <source>Switch it on?</source>
        <translation>Einschalten?</translation>
    </message>
    <message>
        <source>Typed, not sent yet</source>
        <translation>Eingegeben, nicht gesendet</translation>
    </message>
    <message>
        <source>Was 0: maximum proposed</source>
        <translation>War 0: Maximum vorgeschlagen</translation>
    </message>
    <message>
        <source>Is 0: no output</source>
        <translation>Ist 0: keine Leistung</translation>
    </message>
    <message>
        <source>Check the proposed limits</source>
        <translation>Prüfen Sie die vorgeschlagenen Grenzen</translation>
    </message>
    <message>
        <source>The output rises until it meets the first of these set points, so one that is 0 allows no output. The fields are written before switching on.</source>
        <translation>Der Ausgang steigt, bis er den ersten dieser Sollwerte erreicht; ist einer 0, gibt er nichts ab. Die Felder werden vor dem Einschalten geschrieben.</translation>
    </message>
    <message>
        <source>These outputs may still be on</source>
        <translation>Diese Ausgänge sind vielleicht noch eingeschaltet</translation>
    </message>
    <message>
        <source>Every output under control has confirmed the switch-off.</source>
        <translation>Jeder gesteuerte Ausgang hat das Ausschalten bestätigt.</translation>
    </message>
    <message>
        <source>No output is on.</source>
        <translation>Kein Ausgang ist eingeschaltet.</translation>
    </message>
    <message>
        <source>Change this setting?</source>
        <translation>Diese Einstellung ändern?</translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 auf %2</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Auf %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Taking control of %1</source>
        <translation>Steuerung von %1 übernehmen</translation>
    </message>
    <message>
        <source>Take control of %1 while it is on?</source>
        <translation>Steuerung von %1 im eingeschalteten Zustand übernehmen?</translation>
    </message>
    <message>
        <source>Its set points cannot be read. Enter the values to go on with: they apply as soon as control is taken.</source>
        <translation>Die Sollwerte sind nicht lesbar. Geben Sie die Werte ein, mit denen es weitergehen soll: Sie gelten sofort mit der Übernahme.</translation>
    </message>
    <message>
        <source>Take control</source>
        <translation>Steuerung übernehmen</translation>
    </message>
    <message>
        <source>Releasing %1</source>
        <translation>Steuerung von %1 abgeben</translation>
    </message>
    <message>
        <source>Release control of %1?</source>
        <translation>Steuerung von %1 abgeben?</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Abgeben</translation>
    </message>
    <message>
        <source>The switch-off was not confirmed. %1</source>
        <translation>Das Ausschalten wurde nicht bestätigt. %1</translation>
    </message>
    <message>
        <source>It is on, and this program does not control it.</source>
        <translation>Eingeschaltet und nicht von diesem Programm gesteuert.</translation>
    </message>
    <message>
        <source>Its state is unknown, and this program does not control it.</source>
        <translation>Zustand unbekannt und nicht von diesem Programm gesteuert.</translation>
    </message>
    <message>
        <source>It is switched off, but its output has not fallen yet.</source>
        <translation>Er ist ausgeschaltet, aber noch nicht abgeklungen.</translation>
    </message>
    <message>
        <source>The switch-off has not been confirmed yet.</source>
        <translation>Das Ausschalten ist noch nicht bestätigt.</translation>
    </message>
    <message>
        <source>It has not been measured as off.</source>
        <translation>Er wurde noch nicht als ausgeschaltet gemessen.</translation>
    </message>
    <message>
        <source>It is enabled, though without output now, and this program does not control it.</source>
        <translation>Der Ausgang ist freigegeben, derzeit ohne Leistung, und dieses Programm steuert ihn nicht.</translation>
    </message>
    <message>
        <source>Each stays in this list until it is seen off. If need be, switch it off at the equipment, or where it is controlled.</source>
        <translation>Jeder bleibt in dieser Liste, bis er als ausgeschaltet erkannt ist. Schalten Sie ihn nötigenfalls am Gerät aus, oder dort, wo er gesteuert wird.</translation>
    </message>
    <message>
        <source>The output is on: %1.</source>
        <translation>Der Ausgang ist eingeschaltet: %1.</translation>
    </message>
    <message>
        <source>The output may be on: %1.</source>
        <translation>Der Ausgang kann eingeschaltet sein: %1.</translation>
    </message>
    <message>
        <source>This setting can make it rise, fall or trip at once.</source>
        <translation>Diese Einstellung kann ihn sofort steigen, fallen oder auslösen lassen.</translation>
    </message>
    <message>
        <source>A sequence is running %1. This interrupts it, and it then switches off what it has switched on.</source>
        <translation>Ein Ablauf steuert %1. Dies unterbricht ihn, und er schaltet dann aus, was er eingeschaltet hat.</translation>
    </message>
    <message>
        <source>A sequence is running %1. Unless it is waiting for your answer, this interrupts it, and it then switches off what it has switched on.</source>
        <translation>Ein Ablauf steuert %1. Wenn er nicht gerade auf Ihre Antwort wartet, unterbricht ihn dies, und er schaltet dann aus, was er eingeschaltet hat.</translation>
    </message>
</context>
<context>
    <name>widgets::PanelContext</name>
    <message>
        <source>This needs access level %1. Choose it at the top of the window.</source>
        <translation>Dafür ist Zugriffsebene %1 nötig. Wählen Sie sie oben im Fenster.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>%1: refused. %2</source>
        <translation>%1: abgelehnt. %2</translation>
    </message>
    <message>
        <source>%1: it is unknown whether this took effect. %2</source>
        <translation>%1: Ob das wirksam wurde, ist unbekannt. %2</translation>
    </message>
</context>
<context>
    <name>widgets::Question</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>widgets::SignalForm</name>
    <message>
        <source>Choose access level %1 at the top of the window to change these.</source>
        <translation>Wählen Sie zum Ändern oben im Fenster die Zugriffsebene %1.</translation>
    </message>
</context>
<context>
    <name>widgets::Text</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 bis %2 %3</translation>
    </message>
    <message>
        <source>Range: %1</source>
        <translation>Bereich: %1</translation>
    </message>
    <message>
        <source>No value: %1</source>
        <translation>Kein Wert: %1</translation>
    </message>
    <message>
        <source>Last value: %1</source>
        <translation>Letzter Wert: %1</translation>
    </message>
</context>
<context>
    <name>widgets::TrendOffer</name>
    <message>
        <source>Add to trend (Ctrl+T)</source>
        <translation>In den Trend aufnehmen (Strg+T)</translation>
    </message>
    <message>
        <source>Add to trend</source>
        <translation>In den Trend aufnehmen</translation>
    </message>
    <message>
        <source>Copy value</source>
        <translation>Wert kopieren</translation>
    </message>
    <message>
        <source>Copy signal name</source>
        <translation>Signalnamen kopieren</translation>
    </message>
</context>
<context>
    <name>widgets::alarms::AlarmBanner</name>
    <message>
        <source>No active alarms</source>
        <translation>Keine anstehenden Alarme</translation>
    </message>
    <message>
        <source>New alarm</source>
        <translation>Neuer Alarm</translation>
    </message>
    <message>
        <source>New warning</source>
        <translation>Neue Warnung</translation>
    </message>
</context>
<context>
    <name>widgets::diagnostics::CauseCard</name>
    <message>
        <source>Waiting for the first replies.</source>
        <translation>Die ersten Antworten stehen noch aus.</translation>
    </message>
    <message>
        <source>Every device answers. The adapter echoes what is sent, which does no harm.</source>
        <translation>Alle Geräte antworten. Der Adapter gibt Gesendetes als Echo zurück, was nicht schadet.</translation>
    </message>
    <message>
        <source>Every device answers, and the last ten seconds show no fault.</source>
        <translation>Alle Geräte antworten, und die letzten zehn Sekunden zeigen keine Störung.</translation>
    </message>
    <message>
        <source>Where to look: %1</source>
        <translation>Wo suchen: %1</translation>
    </message>
</context>
<context>
    <name>widgets::diagnostics::HealthTables</name>
    <message>
        <source>now %1 %</source>
        <translation>jetzt %1 %</translation>
    </message>
    <message>
        <source>peak %1 %</source>
        <translation>Spitze %1 %</translation>
    </message>
    <message>
        <source>Add to trend (Enter)</source>
        <translation>Zum Trend hinzufügen (Eingabe)</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Last 10 s</source>
        <translation>Letzte 10 s</translation>
    </message>
    <message>
        <source>Timing rule</source>
        <translation>Zeitregel</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Extremwert</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>Letzte Minute</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Anfragen</translation>
    </message>
    <message>
        <source>Time-outs</source>
        <translation>Timeouts</translation>
    </message>
    <message>
        <source>Worst reply</source>
        <translation>Längste Antwort</translation>
    </message>
</context>
<context>
    <name>widgets::diagnostics::HealthText</name>
    <message>
        <source>Connecting</source>
        <translation>Verbindet</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Eingehalten</translation>
    </message>
    <message>
        <source>Little margin</source>
        <translation>Wenig Reserve</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Verletzt</translation>
    </message>
    <message>
        <source>Not applied yet</source>
        <translation>Noch nicht wirksam</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Cable</source>
        <translation>Kabel</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Computer or adapter</source>
        <translation>Rechner oder Adapter</translation>
    </message>
</context>
<context>
    <name>widgets::diagnostics::RawPanel</name>
    <message>
        <source>signed %1</source>
        <translation>mit Vorzeichen %1</translation>
    </message>
    <message>
        <source>float %1</source>
        <translation>Float %1</translation>
    </message>
    <message>
        <source>This link only listens, so nothing can be asked for.</source>
        <translation>Diese Verbindung hört nur mit, daher lässt sich nichts anfragen.</translation>
    </message>
    <message>
        <source>The devices on this link have nothing that is read by number. All that they offer is on their pages.</source>
        <translation>Die Geräte dieser Verbindung haben nichts, was über eine Nummer gelesen wird. Alles, was sie bieten, steht auf ihren Seiten.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Other readings, or the reason</source>
        <translation>Andere Deutungen, oder der Grund</translation>
    </message>
    <message>
        <source>Device and kind</source>
        <translation>Gerät und Art</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Value to write</source>
        <translation>Zu schreibender Wert</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Schreiben…</translation>
    </message>
    <message>
        <source>Writing by number needs the access level OEM.</source>
        <translation>Schreiben über eine Nummer braucht die Zugriffsebene OEM.</translation>
    </message>
    <message>
        <source>Chamberlain uses this place for %1. It can be read here, but not written.</source>
        <translation>Chamberlain nutzt diese Stelle für %1. Sie lässt sich hier lesen, aber nicht schreiben.</translation>
    </message>
    <message>
        <source>Requests take their turn with the polls, so no deadline is touched. Writes are logged.</source>
        <translation>Anfragen reihen sich zwischen die Abfragen ein, sodass keine Frist berührt wird. Schreibvorgänge werden protokolliert.</translation>
    </message>
    <message>
        <source>Write by number?</source>
        <translation>Über die Nummer schreiben?</translation>
    </message>
    <message>
        <source>Chamberlain does not know what this place does, and cannot check the value. It may switch an output, or cut the connection.</source>
        <translation>Chamberlain weiß nicht, was diese Stelle bewirkt, und kann den Wert nicht prüfen. Er kann einen Ausgang schalten oder die Verbindung trennen.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>%1, written</source>
        <translation>%1, geschrieben</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>not confirmed</source>
        <translation>nicht bestätigt</translation>
    </message>
</context>
<context>
    <name>widgets::diagnostics::ReplyHistogram</name>
    <message>
        <source>up to %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>over %1</source>
        <translation>über %1</translation>
    </message>
    <message>
        <source>Reply times</source>
        <translation>Antwortzeiten</translation>
    </message>
    <message>
        <source>% of the replies, by the time in ms that they took at most</source>
        <translation>% der Antworten, nach ihrer Höchstdauer in ms</translation>
    </message>
    <message>
        <source>No reply has been timed</source>
        <translation>Noch keine Antwort gemessen</translation>
    </message>
    <message>
        <source>Mean %1 · worst %2</source>
        <translation>Mittel %1 · längste %2</translation>
    </message>
    <message>
        <source>time-out %1</source>
        <translation>Timeout %1</translation>
    </message>
</context>
<context>
    <name>widgets::diagnostics::TrafficMonitor</name>
    <message>
        <source>Details of the frame</source>
        <translation>Einzelheiten des Telegramms</translation>
    </message>
    <message>
        <source>Choose a frame to see all of it. Enter goes from a request to its reply and back.</source>
        <translation>Wählen Sie ein Telegramm, um es ganz zu sehen. Die Eingabetaste springt von einer Anfrage zu ihrer Antwort und zurück.</translation>
    </message>
    <message>
        <source>Kind of frame</source>
        <translation>Art des Telegramms</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>Alle Telegramme</translation>
    </message>
    <message>
        <source>Whole messages</source>
        <translation>Ganze Nachrichten</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Gesendet</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Whole messages: without tokens, fragments and echoes.</source>
        <translation>Ganze Nachrichten: ohne Token, Fragmente und Echos.</translation>
    </message>
    <message>
        <source>Problems: damaged, late, foreign, refused or unanswered frames.</source>
        <translation>Probleme: beschädigte, verspätete, fremde, abgelehnte oder unbeantwortete Telegramme.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter: voltage, &quot;61 42&quot;, -poll</source>
        <translation>Filter: Spannung, &quot;61 42&quot;, -Poll</translation>
    </message>
    <message>
        <source>Shows frames that have every word, and none that follows a minus.</source>
        <translation>Zeigt Telegramme, die jedes Wort enthalten und keines, das einem Minus folgt.</translation>
    </message>
    <message>
        <source>Put a run of bytes or words in quotes.</source>
        <translation>Setzen Sie eine Folge von Bytes oder Wörtern in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Holds the list as it is now. The link goes on.</source>
        <translation>Hält die Liste an, wie sie jetzt ist. Die Verbindung läuft weiter.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copies the chosen rows as text, or else all that pass the filter.</source>
        <translation>Kopiert die gewählten Zeilen als Text, sonst alle, die zum Filter passen.</translation>
    </message>
    <message>
        <source>Traffic of %1</source>
        <translation>Telegramme von %1</translation>
    </message>
    <message>
        <source>Frames: %1</source>
        <translation>Telegramme: %1</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Probleme: %1</translation>
    </message>
    <message>
        <source>Rows that pass the filter: %1</source>
        <translation>Zum Filter passende Zeilen: %1</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Decoding…</source>
        <translation>Wird dekodiert…</translation>
    </message>
    <message>
        <source>Nothing has crossed this link.</source>
        <translation>Über diese Verbindung ist nichts gelaufen.</translation>
    </message>
    <message>
        <source>Only the last %1 rows were copied.</source>
        <translation>Nur die letzten %1 Zeilen wurden kopiert.</translation>
    </message>
    <message>
        <source>Rows copied: %1</source>
        <translation>Kopierte Zeilen: %1</translation>
    </message>
</context>
<context>
    <name>widgets::panels::Coolvac</name>
    <message>
        <source>State unknown</source>
        <translation>Zustand unklar</translation>
    </message>
    <message>
        <source>Command goes out in %1 s</source>
        <translation>Befehl folgt in %1 s</translation>
    </message>
    <message>
        <source>%2 commands wait, the next %1 s</source>
        <translation>%2 Befehle warten, nächster in %1 s</translation>
    </message>
    <message>
        <source>Pump&apos;s clock</source>
        <translation>Uhr der Pumpe</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>Einträge: %1</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Liest…</translation>
    </message>
    <message>
        <source>Running, not ready</source>
        <translation>Läuft, nicht bereit</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Not ready, and may be running</source>
        <translation>Nicht bereit, läuft möglicherweise</translation>
    </message>
</context>
<context>
    <name>widgets::panels::GenericPanel</name>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
</context>
<context>
    <name>widgets::panels::Iseg</name>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Channel details</source>
        <translation>Kanaldetails</translation>
    </message>
</context>
<context>
    <name>widgets::panels::Overview</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>link %1</source>
        <translation>Verbindung %1</translation>
    </message>
    <message>
        <source>address %1</source>
        <translation>Adresse %1</translation>
    </message>
</context>
<context>
    <name>widgets::panels::Seren</name>
    <message>
        <source>These need %1.</source>
        <translation>Dafür ist %1 nötig.</translation>
    </message>
    <message>
        <source>Only in %1: %2.</source>
        <translation>Nur in %1: %2.</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Reflexion</translation>
    </message>
</context>
<context>
    <name>widgets::panels::ThyroP</name>
    <message>
        <source>Total power</source>
        <translation>Gesamtleistung</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Load voltage</source>
        <translation>Lastspannung</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>Leitwert</translation>
    </message>
    <message>
        <source>Mains voltage</source>
        <translation>Netzspannung</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Leistungssteller</translation>
    </message>
    <message>
        <source>Error set point</source>
        <translation>Fehlersollwert</translation>
    </message>
    <message>
        <source>Local operation</source>
        <translation>Vor-Ort-Betrieb</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Ungespeichert</translation>
    </message>
    <message>
        <source>Parameters have been changed. The controller forgets them when it restarts, unless they are saved.</source>
        <translation>Parameter wurden geändert. Ohne Speichern vergisst der Steller sie beim Neustart.</translation>
    </message>
    <message>
        <source>Closing this program does not stop the heater: 1 s after the last request it runs at %1, unless it is switched off.</source>
        <translation>Das Schließen dieses Programms stoppt die Heizung nicht: 1 s nach der letzten Anfrage läuft sie mit %1, sofern sie nicht ausgeschaltet ist.</translation>
    </message>
    <message>
        <source>The keys at the controller set the power. The set point here follows them, so the return to remote causes no jump.</source>
        <translation>Die Tasten am Steller geben die Leistung vor. Der Sollwert hier folgt ihnen, sodass die Rückkehr zum Fernbetrieb stoßfrei ist.</translation>
    </message>
    <message>
        <source>The keys at the controller set the power. Take control, or the return to remote jumps to the set point here.</source>
        <translation>Die Tasten am Steller geben die Leistung vor. Übernehmen Sie die Steuerung, sonst springt sie bei der Rückkehr zum Fernbetrieb auf den Sollwert hier.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Search the parameters</source>
        <translation>Parameter suchen</translation>
    </message>
    <message>
        <source>Finds parameters by name, by the manual&apos;s symbol or by register number.</source>
        <translation>Findet Parameter nach Name, Symbol im Handbuch oder Registernummer.</translation>
    </message>
    <message>
        <source>Parameter tables</source>
        <translation>Parametertabellen</translation>
    </message>
    <message>
        <source>There are more. Type more to narrow them down.</source>
        <translation>Es gibt weitere. Tippen Sie weiter, um sie einzugrenzen.</translation>
    </message>
    <message>
        <source>No parameter matches &quot;%1&quot;.</source>
        <translation>Kein Parameter passt zu „%1“.</translation>
    </message>
</context>
<context>
    <name>widgets::panels::TruPlasma</name>
    <message>
        <source>Further values</source>
        <translation>Weitere Werte</translation>
    </message>
    <message>
        <source>Further commands</source>
        <translation>Weitere Befehle</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>Standby</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Interlock</source>
        <translation>Interlock</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>Arc</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>%1 A and %2 kW are reached only while blinking, with the output on for at most %3 % of the time.</source>
        <translation>%1 A und %2 kW werden nur im Blink-Betrieb erreicht, wenn der Ausgang höchstens %3 % der Zeit eingeschaltet ist.</translation>
    </message>
    <message>
        <source>Rated %1 A, %2 kW with this blink</source>
        <translation>Max. %1 A, %2 kW mit diesem Blink</translation>
    </message>
    <message>
        <source>Rated %1 A, %2 kW without blink</source>
        <translation>Max. %1 A, %2 kW ohne Blink</translation>
    </message>
    <message>
        <source>Reg U</source>
        <translation>Reg U</translation>
    </message>
    <message>
        <source>Reg I</source>
        <translation>Reg I</translation>
    </message>
    <message>
        <source>Reg P</source>
        <translation>Reg P</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Reset alarms</source>
        <translation>Alarm-Reset</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>Arc counters</source>
        <translation>Arc-Zähler</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>Imax</source>
        <translation>Imax</translation>
    </message>
    <message>
        <source>UxI</source>
        <translation>UxI</translation>
    </message>
    <message>
        <source>dU</source>
        <translation>dU</translation>
    </message>
    <message>
        <source>Usag</source>
        <translation>Usag</translation>
    </message>
    <message>
        <source>Burst</source>
        <translation>Burst</translation>
    </message>
    <message>
        <source>Arcs by criterion</source>
        <translation>Arcs nach Kriterium</translation>
    </message>
</context>
<context>
    <name>widgets::panels::coolvac::CoolDownCurve</name>
    <message>
        <source>Cool-down curve</source>
        <translation>Einkühlkurve</translation>
    </message>
    <message>
        <source>%1 K</source>
        <translation>%1 K</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>T1</source>
        <translation>T1</translation>
    </message>
    <message>
        <source>T2</source>
        <translation>T2</translation>
    </message>
</context>
<context>
    <name>widgets::panels::coolvac::StepStrip</name>
    <message>
        <source>Regeneration</source>
        <translation>Regeneration</translation>
    </message>
    <message>
        <source>Warm up</source>
        <translation>Aufwärmen</translation>
    </message>
    <message>
        <source>Rate of rise</source>
        <translation>Druckanstieg</translation>
    </message>
    <message>
        <source>Rough</source>
        <translation>Pumpen</translation>
    </message>
    <message>
        <source>Cool</source>
        <translation>Kühlen</translation>
    </message>
    <message>
        <source>Cool-down</source>
        <translation>Einkühlen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Bake</source>
        <translation>Heizen</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Warm-up</source>
        <translation>Aufwärmen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Leak test</source>
        <translation>Lecktest</translation>
    </message>
    <message>
        <source>Discharge</source>
        <translation>Abgasen</translation>
    </message>
    <message>
        <source>Rise test</source>
        <translation>ROR-Test</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Cool-down has ended, but the pump is not ready</source>
        <translation>Das Einkühlen ist beendet, aber die Pumpe ist nicht bereit</translation>
    </message>
</context>
<context>
    <name>widgets::panels::iseg::ChannelActions</name>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation>Kanäle %1</translation>
    </message>
    <message>
        <source>Take control</source>
        <translation>Steuern</translation>
    </message>
    <message>
        <source>It changes nothing in the module.</source>
        <translation>Im Modul ändert sich dadurch nichts.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Abgeben</translation>
    </message>
    <message>
        <source>The channels keep their voltage.</source>
        <translation>Die Kanäle behalten ihre Spannung.</translation>
    </message>
    <message>
        <source>Select channels in the table first.</source>
        <translation>Wählen Sie zuerst Kanäle in der Tabelle.</translation>
    </message>
    <message>
        <source>They are under control.</source>
        <translation>Sie werden gesteuert.</translation>
    </message>
    <message>
        <source>They are only watched.</source>
        <translation>Sie werden nur beobachtet.</translation>
    </message>
    <message>
        <source>%1: not under control, and so not switched off.</source>
        <translation>%1: nicht gesteuert und daher nicht ausgeschaltet.</translation>
    </message>
    <message>
        <source>Ramps to %1.</source>
        <translation>Fährt auf %1.</translation>
    </message>
    <message>
        <source>The set voltage is unknown.</source>
        <translation>Die Sollspannung ist unbekannt.</translation>
    </message>
    <message>
        <source>various</source>
        <translation>gemischt</translation>
    </message>
    <message>
        <source>Enter sends it to the selected channels.</source>
        <translation>Die Eingabetaste sendet den Wert an die gewählten Kanäle.</translation>
    </message>
    <message>
        <source>All channels. Select rows to set them or switch them on.</source>
        <translation>Alle Kanäle. Zum Ändern Zeilen wählen.</translation>
    </message>
</context>
<context>
    <name>widgets::panels::iseg::ChannelTable</name>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Ch.</source>
        <translation>Kan.</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Set voltage</source>
        <translation>Sollspannung</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Current trip</source>
        <translation>Auslösestrom</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Störungen</translation>
    </message>
    <message>
        <source>In control</source>
        <translation>Gesteuert</translation>
    </message>
    <message>
        <source>Watching</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Ramping ↑</source>
        <translation>Rampe ↑</translation>
    </message>
    <message>
        <source>Ramping ↓</source>
        <translation>Rampe ↓</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Notabgeschaltet</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>Left on</source>
        <translation>Blieb ein</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Falling ↓</source>
        <translation>Fällt ↓</translation>
    </message>
    <message>
        <source>On at 0 V</source>
        <translation>Ein bei 0 V</translation>
    </message>
</context>
<context>
    <name>widgets::panels::truplasma::BlinkNote</name>
    <message>
        <source>The blink times can be checked once those of both outputs are known.</source>
        <translation>Die Blink-Zeiten lassen sich prüfen, sobald die beider Ausgänge bekannt sind.</translation>
    </message>
    <message>
        <source>With these times the two outputs can take turns.</source>
        <translation>Mit diesen Zeiten können sich die beiden Ausgänge abwechseln.</translation>
    </message>
    <message>
        <source>Blink is off. With these times the two outputs could not take turns.</source>
        <translation>Blink ist aus. Mit diesen Zeiten könnten sich die beiden Ausgänge nicht abwechseln.</translation>
    </message>
    <message>
        <source>Above %1 kW together, the outputs must take turns. %2</source>
        <translation>Über zusammen %1 kW müssen sich die Ausgänge abwechseln. %2</translation>
    </message>
</context>
<context>
    <name>widgets::panels::truplasma::WaveformView</name>
    <message>
        <source>No blink</source>
        <translation>Kein Blink</translation>
    </message>
    <message>
        <source>%1 ms on, %2 off</source>
        <translation>%1 ms ein, %2 aus</translation>
    </message>
    <message>
        <source>External blink</source>
        <translation>Blink extern</translation>
    </message>
    <message>
        <source>Blink unknown</source>
        <translation>Blink unbekannt</translation>
    </message>
    <message>
        <source>Period %1 µs</source>
        <translation>Periode %1 µs</translation>
    </message>
    <message>
        <source>A %1, B %2, pause %3 µs</source>
        <translation>A %1, B %2, Pause %3 µs</translation>
    </message>
    <message>
        <source>A %1 µs, B %2 µs</source>
        <translation>A %1 µs, B %2 µs</translation>
    </message>
    <message>
        <source>A setting is unknown or outside its range.</source>
        <translation>Eine Einstellung ist unbekannt oder unzulässig.</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Kurvenform</translation>
    </message>
    <message>
        <source>Computed, not measured</source>
        <translation>Berechnet, nicht gemessen</translation>
    </message>
</context>
<context>
    <name>widgets::scope::ScopeForm</name>
    <message>
        <source>Keep every capture</source>
        <translation>Jede Aufnahme behalten</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>Auto: the picture rolls while no trigger comes.</source>
        <translation>Auto: Das Bild läuft durch, solange kein Trigger kommt.</translation>
    </message>
    <message>
        <source>Normal: it changes only with a trigger.</source>
        <translation>Normal: Es ändert sich nur bei einem Trigger.</translation>
    </message>
    <message>
        <source>Single: one capture, which is kept.</source>
        <translation>Einzeln: eine Aufnahme, die behalten wird.</translation>
    </message>
    <message>
        <source>Rising edge</source>
        <translation>Steigende Flanke</translation>
    </message>
    <message>
        <source>Falling edge</source>
        <translation>Fallende Flanke</translation>
    </message>
    <message>
        <source>Either edge</source>
        <translation>Beide Flanken</translation>
    </message>
    <message>
        <source>Above level</source>
        <translation>Über Pegel</translation>
    </message>
    <message>
        <source>Below level</source>
        <translation>Unter Pegel</translation>
    </message>
    <message>
        <source>Counter step</source>
        <translation>Zählerschritt</translation>
    </message>
    <message>
        <source>Any alarm</source>
        <translation>Jeder Alarm</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Pre-trigger</source>
        <translation>Vorlauf</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>An alarm of any device triggers.</source>
        <translation>Ein Alarm eines beliebigen Geräts triggert.</translation>
    </message>
    <message>
        <source>This trigger needs no level.</source>
        <translation>Dieser Trigger braucht keinen Pegel.</translation>
    </message>
</context>
<context>
    <name>widgets::scope::ScopePage</name>
    <message>
        <source>Oscilloscope</source>
        <translation>Oszilloskop</translation>
    </message>
    <message>
        <source>This oscilloscope samples over the bus, milliseconds apart. It is not the TruPlasma&apos;s internal 20 ns recorder, whose commands are not published.</source>
        <translation>Dieses Oszilloskop tastet über den Bus ab, im Abstand von Millisekunden. Es ist nicht der interne 20-ns-Rekorder des TruPlasma, dessen Befehle nicht veröffentlicht sind.</translation>
    </message>
    <message>
        <source>A recording has no equipment to sample.</source>
        <translation>Eine Aufzeichnung hat keine Geräte zum Abtasten.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Show the whole capture.</source>
        <translation>Die ganze Aufnahme zeigen.</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Measure between two times.</source>
        <translation>Zwischen zwei Zeitpunkten messen.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Keep the latest capture in the history, unless it is there already.</source>
        <translation>Die letzte Aufnahme in der Historie ablegen, falls sie dort noch fehlt.</translation>
    </message>
    <message>
        <source>Save image…</source>
        <translation>Als Bild…</translation>
    </message>
    <message>
        <source>As PNG, SVG or PDF.</source>
        <translation>Als PNG, SVG oder PDF speichern.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Write the capture in front as CSV, once there is one.</source>
        <translation>Die vorderste Aufnahme als CSV schreiben, sobald es eine gibt.</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Click captures to lay them over one another.</source>
        <translation>Klicken Sie Aufnahmen an, um sie übereinanderzulegen.</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Captures</source>
        <translation>Aufnahmen</translation>
    </message>
    <message>
        <source>All eight channels are in use</source>
        <translation>Alle acht Kanäle sind belegt</translation>
    </message>
    <message>
        <source>Right-click one in the table to remove it.</source>
        <translation>Entfernen Sie einen per Rechtsklick in der Tabelle.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Triggered</source>
        <translation>Getriggert</translation>
    </message>
    <message>
        <source>Rolling, no trigger</source>
        <translation>Freilauf, kein Trigger</translation>
    </message>
    <message>
        <source>Waiting for the trigger</source>
        <translation>Wartet auf den Trigger</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation>Vorzeitig gestoppt</translation>
    </message>
    <message>
        <source>No trigger</source>
        <translation>Kein Trigger</translation>
    </message>
    <message>
        <source>Channel %1: %2 samples/s</source>
        <translation>Kanal %1: %2 Werte/s</translation>
    </message>
    <message>
        <source>%1 samples/s reached: slower than the step, so values repeat</source>
        <translation>%1 Werte/s erreicht: langsamer als der Schritt, Werte wiederholen sich</translation>
    </message>
    <message>
        <source>%1 samples/s reached</source>
        <translation>%1 Werte/s erreicht</translation>
    </message>
    <message>
        <source>Choose a capture.</source>
        <translation>Wählen Sie eine Aufnahme.</translation>
    </message>
    <message>
        <source>Double-click up to eight signals, or drag them here.</source>
        <translation>Doppelklicken Sie auf bis zu acht Signale, oder ziehen Sie sie hierher.</translation>
    </message>
    <message>
        <source>Press Start.</source>
        <translation>Drücken Sie „Start“.</translation>
    </message>
    <message>
        <source>The capture is not kept yet</source>
        <translation>Die Aufnahme ist noch nicht abgelegt</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>CSV for German Excel</source>
        <translation>CSV für deutsches Excel</translation>
    </message>
    <message>
        <source>The capture was not exported</source>
        <translation>Die Aufnahme wurde nicht exportiert</translation>
    </message>
    <message>
        <source>The capture cannot be read</source>
        <translation>Die Aufnahme lässt sich nicht lesen</translation>
    </message>
    <message>
        <source>It is damaged, or has been deleted by the retention limit.</source>
        <translation>Sie ist beschädigt oder wurde wegen der Aufbewahrungsgrenze gelöscht.</translation>
    </message>
</context>
<context>
    <name>widgets::trend::CurveTable</name>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einh.</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>B − A</source>
        <translation>B − A</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Slope /s</source>
        <translation>Steigung /s</translation>
    </message>
    <message>
        <source>Integral ·s</source>
        <translation>Integral ·s</translation>
    </message>
    <message>
        <source>Weighted by time. ≈ marks a figure that comes from summaries.</source>
        <translation>Zeitlich gewichtet. ≈ kennzeichnet einen Wert aus verdichteten Daten.</translation>
    </message>
    <message>
        <source>From A to B, in units per second.</source>
        <translation>Von A nach B, in Einheiten pro Sekunde.</translation>
    </message>
    <message>
        <source>In units times seconds. Gaps add nothing.</source>
        <translation>In Einheiten mal Sekunden. Lücken tragen nichts bei.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>widgets::trend::Plot</name>
    <message>
        <source>%1 does not end in .png, .svg or .pdf.</source>
        <translation>%1 endet nicht auf .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>Zoom in for more.</source>
        <translation>Zoomen Sie hinein, um mehr zu sehen.</translation>
    </message>
</context>
<context>
    <name>widgets::trend::SignalTree</name>
    <message>
        <source>Search signals</source>
        <translation>Signale suchen</translation>
    </message>
</context>
<context>
    <name>widgets::trend::TrendEditor</name>
    <message>
        <source>Curves and axes</source>
        <translation>Kurven und Achsen</translation>
    </message>
    <message>
        <source>Add axis</source>
        <translation>Neue Achse</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Axis %1</source>
        <translation>Achse %1</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Farbe</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>Achse</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Axes with the same plot number share a plot. A fixed range needs both limits.</source>
        <translation>Achsen mit gleicher Diagrammnummer teilen sich ein Diagramm. Ein fester Bereich braucht beide Grenzen.</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Violet</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Teal</source>
        <translation>Petrol</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliv</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Braun</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Lane</source>
        <translation>Spur</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Dot</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrat</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Cross</source>
        <translation>Kreuz</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>The axis stays automatic until there is a minimum below a maximum, both above zero if it is logarithmic.</source>
        <translation>Die Achse bleibt automatisch, bis ein Minimum unter einem Maximum steht; bei logarithmischer Skala müssen beide über null liegen.</translation>
    </message>
    <message>
        <source>Its curves move to the first axis.</source>
        <translation>Ihre Kurven wechseln auf die erste Achse.</translation>
    </message>
    <message>
        <source>Curves need at least one axis.</source>
        <translation>Kurven brauchen mindestens eine Achse.</translation>
    </message>
</context>
<context>
    <name>widgets::trend::TrendFeed</name>
    <message>
        <source>Drag signals here from the list, or double-click them.</source>
        <translation>Ziehen Sie Signale aus der Liste hierher, oder doppelklicken Sie darauf.</translation>
    </message>
</context>
<context>
    <name>widgets::trend::TrendPage</name>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trends</translation>
    </message>
    <message>
        <source>New trend…</source>
        <translation>Neuer Trend…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Save image…</source>
        <translation>Als Bild…</translation>
    </message>
    <message>
        <source>As PNG, SVG or PDF.</source>
        <translation>Als PNG, SVG oder PDF speichern.</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Write recorded values as CSV.</source>
        <translation>Aufgezeichnete Werte als CSV schreiben.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Show or hide the lists of curves and signals.</source>
        <translation>Die Listen der Kurven und Signale ein- oder ausblenden.</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Laufend</translation>
    </message>
    <message>
        <source>Follow the newest values (End).</source>
        <translation>Den neuesten Werten folgen (Ende).</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Stop the time axis. Drag to pan, turn the wheel to zoom, and drag with Shift to zoom to a period.</source>
        <translation>Die Zeitachse anhalten. Ziehen verschiebt, das Mausrad zoomt, und Ziehen mit Umschalt zoomt auf einen Zeitraum.</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Measure between two times.</source>
        <translation>Zwischen zwei Zeitpunkten messen.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Show the whole history (Home).</source>
        <translation>Die ganze Historie zeigen (Pos1).</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>Right-click the plot to put one at any time.</source>
        <translation>Ein Rechtsklick ins Diagramm setzt eine an einen beliebigen Zeitpunkt.</translation>
    </message>
    <message>
        <source>Curves and axes…</source>
        <translation>Kurven und Achsen…</translation>
    </message>
    <message>
        <source>New trend</source>
        <translation>Neuer Trend</translation>
    </message>
    <message>
        <source>Give it a name.</source>
        <translation>Geben Sie ihm einen Namen.</translation>
    </message>
    <message>
        <source>Trend %1</source>
        <translation>Trend %1</translation>
    </message>
    <message>
        <source>Rename the trend</source>
        <translation>Trend umbenennen</translation>
    </message>
    <message>
        <source>Delete the trend &quot;%1&quot;?</source>
        <translation>Trend „%1“ löschen?</translation>
    </message>
    <message>
        <source>Its curves and axes are lost. The recorded values stay.</source>
        <translation>Seine Kurven und Achsen gehen verloren. Die aufgezeichneten Werte bleiben.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>Notiz hinzufügen</translation>
    </message>
    <message>
        <source>It is kept in the history at %1.</source>
        <translation>Sie wird in der Historie bei %1 abgelegt.</translation>
    </message>
    <message>
        <source>The note was not saved</source>
        <translation>Die Notiz wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>Add a note here…</source>
        <translation>Hier Notiz hinzufügen…</translation>
    </message>
    <message>
        <source>Show the whole history</source>
        <translation>Ganze Historie zeigen</translation>
    </message>
    <message>
        <source>Around an event</source>
        <translation>Um ein Ereignis</translation>
    </message>
</context>
</TS>
