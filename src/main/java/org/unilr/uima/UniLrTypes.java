package org.unilr.uima;

import java.util.List;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.spi.TypeSystemProvider_ImplBase;
import org.unilr.type.Correction;
import org.unilr.type.Event;
import org.unilr.type.EventPlace;
import org.unilr.type.Fact;
import org.unilr.type.Gap;
import org.unilr.type.IncompleteIntent;
import org.unilr.type.Intent;
import org.unilr.type.MeaningTerm;
import org.unilr.type.Mention;
import org.unilr.type.ParseOutcome;
import org.unilr.type.PhraseFeatures;
import org.unilr.type.RankedReading;
import org.unilr.type.ReferenceTime;
import org.unilr.type.Referent;
import org.unilr.type.Retagging;
import org.unilr.type.Role;
import org.unilr.type.SemanticForm;
import org.unilr.type.Slot;

/** Lets UIMA and uimaFIT find UniLR's types on their own. Programs have no need to call it. */
public final class UniLrTypes extends TypeSystemProvider_ImplBase {
  /** Called by the service loader. */
  public UniLrTypes() {
    setTypeSystemLocations("/org/unilr/type/UniLR.xml");
  }

  @Override
  public synchronized List<Class<? extends TOP>> listJCasClasses() {
    return List.of(
        Correction.class,
        Event.class,
        EventPlace.class,
        Mention.class,
        Fact.class,
        Gap.class,
        Referent.class,
        Role.class,
        IncompleteIntent.class,
        Intent.class,
        MeaningTerm.class,
        ReferenceTime.class,
        ParseOutcome.class,
        PhraseFeatures.class,
        RankedReading.class,
        Retagging.class,
        SemanticForm.class,
        Slot.class);
  }
}
