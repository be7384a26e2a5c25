package fcpad.devices.catalog;

import fcpad.devices.BadRequest;
import fcpad.devices.atari.AtariPaddles;
import fcpad.devices.atari.DrivingController;
import fcpad.devices.atari.Joystick;
import fcpad.devices.atari.StMouse;
import fcpad.devices.bus.Bus;
import fcpad.devices.bus.direct.find.DirectBus;
import fcpad.devices.bus.gated.GatedBus;
import fcpad.devices.bus.packet.joybus.Joybus;
import fcpad.devices.bus.packet.maple.MapleBus;
import fcpad.devices.bus.packet.playstation.PlayStationBus;
import fcpad.devices.bus.packet.wii.WiiBus;
import fcpad.devices.bus.report.ReportBus;
import fcpad.devices.bus.select.find.SelectBus;
import fcpad.devices.bus.shift.find.ShiftBus;
import fcpad.devices.commodore.AmigaMouse;
import fcpad.devices.commodore.Cd32Pad;
import fcpad.devices.commodore.CommodorePaddles;
import fcpad.devices.commodore.Mouse1351;
import fcpad.devices.model.Device;
import fcpad.devices.nec.PcEngineMultitap;
import fcpad.devices.nec.PcEnginePad;
import fcpad.devices.nec.PcEngineSixButtonPad;
import fcpad.devices.nintendo.famicom.ExcitingBoxing;
import fcpad.devices.nintendo.famicom.FamicomPad2;
import fcpad.devices.nintendo.famicom.FamilyKeyboard;
import fcpad.devices.nintendo.famicom.FamilyTrainer;
import fcpad.devices.nintendo.famicom.HyperShot;
import fcpad.devices.nintendo.famicom.Mahjong;
import fcpad.devices.nintendo.famicom.OekaKids;
import fcpad.devices.nintendo.famicom.Pachinko;
import fcpad.devices.nintendo.famicom.PartyTap;
import fcpad.devices.nintendo.gamecube.GameCubePad;
import fcpad.devices.nintendo.n64.N64Controller;
import fcpad.devices.nintendo.nes.Arkanoid;
import fcpad.devices.nintendo.nes.FourPlayerAdapter;
import fcpad.devices.nintendo.nes.NesPad;
import fcpad.devices.nintendo.nes.PowerGlove;
import fcpad.devices.nintendo.nes.PowerPad;
import fcpad.devices.nintendo.nes.Zapper;
import fcpad.devices.nintendo.snes.NttKeypad;
import fcpad.devices.nintendo.snes.SnesMouse;
import fcpad.devices.nintendo.snes.SnesMultitap;
import fcpad.devices.nintendo.snes.SnesPad;
import fcpad.devices.nintendo.snes.VirtualBoy;
import fcpad.devices.nintendo.wii.ClassicController;
import fcpad.devices.nintendo.wii.Nunchuk;
import fcpad.devices.pc.Gameport;
import fcpad.devices.sega.DreamcastPad;
import fcpad.devices.sega.Genesis;
import fcpad.devices.sega.MegaMouse;
import fcpad.devices.sega.Saturn3dPad;
import fcpad.devices.sega.SaturnPad;
import fcpad.devices.sega.SmsPaddle;
import fcpad.devices.sega.TeamPlayer;
import fcpad.devices.snk.NeoGeoStick;
import fcpad.devices.sony.GunCon;
import fcpad.devices.sony.NeGcon;
import fcpad.devices.sony.PlayStationMouse;
import fcpad.devices.sony.PlayStationMultitap;
import fcpad.devices.sony.PlayStationPad;
import fcpad.devices.support.Lists;
import fcpad.devices.support.Phrases;
import java.util.ArrayList;
import java.util.List;

/** The devices to choose from, each with its variants, and the buses that carry them. */
public record DeviceCatalog(List<List<Device>> devices) {
  /** Of two that fit equally well, the earlier leads. */
  public static final DeviceCatalog BUILT_IN =
      new DeviceCatalog(
          List.of(
              NesPad.VARIANTS,
              FamicomPad2.VARIANTS,
              Mahjong.VARIANTS,
              Pachinko.VARIANTS,
              FourPlayerAdapter.FOUR_SCORE,
              FourPlayerAdapter.HORI,
              PowerPad.VARIANTS,
              FamilyTrainer.VARIANTS,
              Arkanoid.VARIANTS,
              Zapper.VARIANTS,
              FamilyKeyboard.VARIANTS,
              PartyTap.VARIANTS,
              HyperShot.VARIANTS,
              ExcitingBoxing.VARIANTS,
              OekaKids.VARIANTS,
              SnesPad.VARIANTS,
              SnesMouse.VARIANTS,
              SnesMultitap.VARIANTS,
              NttKeypad.VARIANTS,
              VirtualBoy.VARIANTS,
              Joystick.ATARI,
              AtariPaddles.VARIANTS,
              Joystick.SMS,
              CommodorePaddles.VARIANTS,
              Mouse1351.VARIANTS,
              AmigaMouse.VARIANTS,
              StMouse.VARIANTS,
              DrivingController.VARIANTS,
              Gameport.VARIANTS,
              NeoGeoStick.VARIANTS,
              Cd32Pad.VARIANTS,
              PowerGlove.VARIANTS,
              Genesis.THREE,
              Genesis.SIX,
              MegaMouse.VARIANTS,
              TeamPlayer.VARIANTS,
              SmsPaddle.VARIANTS,
              SaturnPad.VARIANTS,
              Saturn3dPad.VARIANTS,
              PcEnginePad.VARIANTS,
              PcEngineSixButtonPad.VARIANTS,
              PcEngineMultitap.VARIANTS,
              PlayStationPad.DIGITAL_PAD,
              PlayStationPad.DUALSHOCK,
              PlayStationPad.DUALSHOCK_2,
              PlayStationMouse.VARIANTS,
              NeGcon.VARIANTS,
              GunCon.VARIANTS,
              PlayStationMultitap.VARIANTS,
              N64Controller.PAD,
              N64Controller.MOUSE,
              GameCubePad.VARIANTS,
              DreamcastPad.VARIANTS,
              Nunchuk.VARIANTS,
              ClassicController.VARIANTS));

  /**
   * Those that can be sure of a port come first, which spares the others the work. Reports and
   * gated reads can pass for a flawless shifted pad, so they precede it.
   */
  public static final List<Bus> BUSES =
      List.of(
          PlayStationBus.BUS,
          Joybus.BUS,
          MapleBus.BUS,
          WiiBus.BUS,
          new ReportBus(),
          new GatedBus(),
          new ShiftBus(),
          new SelectBus(),
          new DirectBus());

  public static Bus busOf(Device device) {
    for (Bus bus : BUSES) {
      if (bus.carries(device)) {
        return bus;
      }
    }
    throw new IllegalStateException("no bus carries " + device.id());
  }

  public List<Device> variants(String id) {
    List<String> ids = new ArrayList<>();
    for (List<Device> variants : devices) {
      if (variants.get(0).id().equalsIgnoreCase(id.strip())) {
        return variants;
      }
      ids.add(variants.get(0).id());
    }
    throw new BadRequest("no device '" + id + "'; there are " + Phrases.list(ids, "and"));
  }

  /** Variant by variant. */
  public List<Device> carriedBy(Bus bus) {
    List<Device> carried = new ArrayList<>();
    for (List<Device> variants : devices) {
      if (bus.carries(variants.get(0))) {
        carried.addAll(variants);
      }
    }
    return carried;
  }

  /** This catalog and one more device, which takes the place of any with its id. */
  public DeviceCatalog with(List<Device> variants) {
    return new DeviceCatalog(Lists.join(without(variants.get(0).id()).devices, List.of(variants)));
  }

  /** This catalog, as if a device had never been modelled. */
  public DeviceCatalog without(String id) {
    return new DeviceCatalog(
        devices.stream().filter(variants -> !variants.get(0).id().equalsIgnoreCase(id)).toList());
  }
}
